package org.photic.agent.link;

/** A link that is opened again whenever it fails, until it is closed. It is thread-safe. */
public interface Link extends AutoCloseable {

    /** Waits until the bytes have been taken. False if the link is down, or goes down meanwhile. */
    boolean send(byte[] bytes);

    @Override
    void close();

    /** Hears what happens on a link, one call at a time. It must not wait, since links share a thread. */
    interface Listener {
        /** The link is ready, but the other side has yet to call. */
        void listening();

        void opened();

        /** The array is used again after the call. */
        void received(byte[] bytes, int count);

        /** The link has closed, or could not be opened. The cause completes "The link is down: ...". */
        void down(String cause);
    }
}
