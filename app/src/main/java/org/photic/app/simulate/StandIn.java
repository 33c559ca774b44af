package org.photic.app.simulate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.photic.agent.link.Endpoint;
import org.photic.agent.link.Link;
import org.photic.agent.link.Links;
import org.photic.instruments.text.Text;
import org.photic.schemas.role.Threads;

/**
 * Sends a script on a link, from when that first opens. Like an instrument it goes on while the link is down, and what it
 * sends then is lost; but at full speed it waits.
 */
public final class StandIn implements Link.Listener, AutoCloseable {
    /** A serial port throws away what it has not sent when it is closed. */
    private static final long LINGER_MILLIS = 500;

    private static final long RETRY_MILLIS = 50;

    private final Faults faults;
    private final double speed;
    private final Random random;
    private final Consumer<String> messages;
    private final CompletableFuture<Void> opened = new CompletableFuture<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Link link;
    private String state = "";
    private long sent;

    /** {@code speed} is 1 for the instrument's own, and infinite for as fast as the link takes it. */
    public StandIn(Links links, Endpoint endpoint, Faults faults, double speed, long seed, Consumer<String> messages) {
        this.faults = faults;
        this.speed = speed;
        this.messages = messages;
        random = new Random(seed);
        link = links.open(endpoint, this);
    }

    /** Returns, with the number of transmissions that got through, once the script has ended or this is closed. */
    public long play(Script script) {
        CompletableFuture.anyOf(opened, closed).join();
        long start = System.nanoTime();
        script.play(transmission -> {
            long early = Math.round(transmission.time() / speed) - (System.nanoTime() - start) / 1_000_000;
            return !Threads.await(closed, Math.max(0, early)) && send(faults.onTheWay(transmission, random));
        });
        Threads.await(closed, LINGER_MILLIS);
        link.close();
        return sent;
    }

    @Override
    public void listening() {
        tell("Waiting for a caller.");
    }

    @Override
    public void opened() {
        tell("Sending.");
        opened.complete(null);
    }

    @Override
    public void received(byte[] bytes, int count) {
        messages.accept("Received " + Text.quote(new String(bytes, 0, count, ISO_8859_1).strip()));
    }

    @Override
    public void down(String cause) {
        tell("The link is down: " + cause + ".");
    }

    @Override
    public void close() {
        closed.complete(null);
        link.close();
    }

    private boolean send(byte[] bytes) {
        while (bytes.length > 0 && !closed.isDone()) {
            if (link.send(bytes)) {
                sent++;
                break;
            }
            if (Double.isFinite(speed)) {
                break;
            }
            Threads.await(closed, RETRY_MILLIS);
        }
        return !closed.isDone();
    }

    private void tell(String news) {
        if (!news.equals(state)) {
            state = news;
            messages.accept(news);
        }
    }
}
