package org.photic.agent.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.photic.schemas.role.Backoff;
import org.photic.schemas.role.Threads;

/** What all sockets share: looking up the address, and trying again. All but sending is done on the reactor's thread. */
abstract class SocketLink implements Link {
    private static final Pattern NUMERIC = Pattern.compile("[\\d.]+|.*:.*");

    final Reactor reactor;
    final Listener listener;
    private final Endpoint.Address address;
    private final Backoff backoff = new Backoff();
    private volatile boolean closed;

    /** Work on a socket. */
    interface Step {
        void take() throws IOException;
    }

    SocketLink(Endpoint.Address address, Reactor reactor, Listener listener) {
        this.address = address;
        this.reactor = reactor;
        this.listener = listener;
    }

    abstract void open(InetSocketAddress resolved) throws IOException;

    /** Closes whatever is open. */
    abstract void release();

    /** The name is looked up each time, since it may have moved, and apart, since that can take long. */
    final void attempt() {
        Runnable lookUp = () -> {
            InetSocketAddress resolved = new InetSocketAddress(address.host(), address.port());
            reactor.execute(guarded(() -> {
                if (resolved.isUnresolved()) {
                    throw new UnknownHostException("the name " + address.host() + " is not known");
                }
                open(resolved);
            }));
        };
        if (NUMERIC.matcher(address.host()).matches()) {
            lookUp.run();
        } else {
            Threads.fire("photic-lookup", lookUp);
        }
    }

    /** A step whose failure costs this link its connection, and the other links nothing. */
    final Runnable guarded(Step step) {
        return () -> {
            try {
                if (!closed) {
                    step.take();
                }
            } catch (IOException | RuntimeException e) {
                release();
                listener.down(causeOf(e));
                reactor.later(backoff.next(), this::attempt);
            }
        };
    }

    @SuppressWarnings("ByteBufferBackingArray") // It is the reactor's, which starts with its array.
    final void deliver(ByteBuffer bytes) {
        if (bytes.position() > 0) {
            backoff.reset();
            listener.received(bytes.array(), bytes.position());
        }
    }

    @Override
    public final void close() {
        closed = true;
        reactor.execute(this::release);
    }

    static String causeOf(Exception failure) {
        String text = failure instanceof IOException && failure.getMessage() != null
                ? failure.getMessage()
                : failure.toString();
        return text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    }

    static void discard(@Nullable Channel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException gone) {
            // It is of no more use either way.
        }
    }
}
