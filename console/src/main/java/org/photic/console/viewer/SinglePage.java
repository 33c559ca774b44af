package org.photic.console.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.console.web.Assets;
import org.photic.console.web.Json;
import org.photic.model.Sha256;

/** Packs a script, the modules that it imports, the styles and some data into HTML that fetches nothing. */
final class SinglePage {
    private static final Pattern IMPORT = Pattern.compile("from \"\\./([a-z-]+\\.js)\"");

    /** A module in a data address can import only by bare names, which the import map resolves. */
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src data: 'sha256-%s'; style-src data:; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Photic quick-look</title>
            <link rel="icon" href="%s">
            <link rel="stylesheet" href="%s">
            <link rel="stylesheet" href="%s">
            <script type="importmap">%s</script>
            <script type="application/json" id="data">%s</script>
            <script type="module" src="%s"></script>
            <noscript>This report needs JavaScript.</noscript>
            </html>
            """;

    private SinglePage() {}

    static String of(String script, Object data) {
        Map<String, String> modules = new TreeMap<>();
        collect(script, modules);
        String entry = modules.remove(script);
        String importMap = Json.write(Map.of("imports", modules));
        return PAGE.formatted(
                base64(Sha256.digest().digest(importMap.getBytes(UTF_8))),
                address("icon.svg"),
                address("uplot.css"),
                address("photic.css"),
                importMap,
                Json.write(data).replace("<", "\\u003c"),
                entry);
    }

    private static void collect(String name, Map<String, String> modules) {
        if (!modules.containsKey(name)) {
            Matcher imports = IMPORT.matcher(Assets.text(name).orElseThrow());
            modules.put(name, address(name, imports.replaceAll("from \"$1\"")));
            imports.reset().results().forEach(found -> collect(found.group(1), modules));
        }
    }

    private static String address(String name) {
        return address(name, Assets.text(name).orElseThrow());
    }

    private static String address(String name, String text) {
        return "data:" + Assets.mediaType(name) + ";base64," + base64(text.getBytes(UTF_8));
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
