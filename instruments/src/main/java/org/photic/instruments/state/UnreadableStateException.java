package org.photic.instruments.state;

/** Stored state cannot be read. No record is to blame, so processing must stop and not pass records by. */
public final class UnreadableStateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableStateException(String message, Throwable cause) {
        super(message, cause);
    }
}
