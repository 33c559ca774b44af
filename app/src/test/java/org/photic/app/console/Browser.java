package org.photic.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.photic.testkit.Await.eventually;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.photic.testkit.Outside;

/** The one headless Chromium of all tests. It can reach nothing but loopback. */
final class Browser {
    /** Held, since Java forgets the level of a logger that nobody holds. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static Browser shared;

    private final ChromeDriver driver;

    private Browser() {
        SELENIUM.setFilter(record -> false);
        SELENIUM.setUseParentHandlers(false);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Outside.program("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--window-size=1360,1200",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Outside.program("chromedriver").toFile())
                .withTimeout(Duration.ofMinutes(2))
                .build();
        driver = new ChromeDriver(service, options);
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }

    static synchronized Browser shared() {
        if (shared == null) {
            shared = new Browser();
        }
        return shared;
    }

    void open(String address) {
        driver.get("about:blank");
        driver.get(address);
    }

    /** Leaves the page, and gives what it logged: script errors, failed requests and breaches of its policy. */
    List<String> leave() {
        driver.get("about:blank");
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    void downloadTo(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    WebElement find(String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)));
        return driver.findElement(By.cssSelector(selector));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText();
    }

    void awaitText(String selector, String... texts) {
        eventually(() -> assertThat(text(selector)).contains(texts));
    }

    /** Clicks the first button or link whose text starts so. */
    void press(String label) {
        click("(//button | //a)[starts-with(normalize-space(), '" + label + "')]");
    }

    void choose(String field, String option) {
        click("//label[span = '" + field + "']//option[@value = '" + option + "']");
    }

    void type(String field, String text) {
        eventually(() -> driver.findElement(By.xpath("//label[span = '" + field + "']//input"))
                .sendKeys(text));
    }

    /** Drags from the middle of an element. */
    void drag(String selector, int right, int down) {
        new Actions(driver)
                .clickAndHold(find(selector))
                .moveByOffset(right / 2, down / 2)
                .moveByOffset(right / 2, down / 2)
                .release()
                .perform();
    }

    /** What the pointer is told, so far from the middle of a plot. Empty if no point is near. */
    String pointAt(int right, int down) {
        new Actions(driver).moveToElement(find(".u-over"), right, down).perform();
        return text(".tip");
    }

    /** Waits until the first figure has a picture: axes and labels are grey, and data are in colour. */
    void awaitPicture() {
        eventually(() -> assertThat((Long) driver.executeScript("""
                const canvas = document.querySelector("figure:not([hidden]) canvas");
                const copy = new OffscreenCanvas(canvas.width * 0.85, canvas.height).getContext("2d");
                copy.drawImage(canvas, 0, 0);
                const { data } = copy.getImageData(0, 0, copy.canvas.width, canvas.height);
                return data.filter((red, i) => i % 4 === 0 && data[i + 3] > 200 && Math.abs(red - data[i + 2]) > 50).length;
                """))
                .as("pixels in colour")
                .isGreaterThan(150));
    }

    String picture() {
        return (String) driver.executeScript("return document.querySelector('figure canvas').toDataURL()");
    }

    private void click(String path) {
        eventually(() -> driver.findElement(By.xpath(path)).click());
    }
}
