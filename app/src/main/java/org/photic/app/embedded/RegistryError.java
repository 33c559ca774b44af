package org.photic.app.embedded;

/** A request that the registry turns down. The codes are Confluent's: each starts with its HTTP status. */
final class RegistryError extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int UNAUTHORIZED = 401;
    static final int FORBIDDEN = 403;
    static final int NO_ROUTE = 404;
    static final int NO_SUBJECT = 40401;
    static final int NO_VERSION = 40402;
    static final int NO_SCHEMA = 40403;
    static final int NO_SUBJECT_LEVEL = 40408;
    static final int WRONG_METHOD = 405;
    static final int INCOMPATIBLE = 40901;
    static final int TOO_LARGE = 413;
    static final int NOT_JSON = 415;
    static final int INVALID_SCHEMA = 42201;
    static final int INVALID_VERSION = 42202;
    static final int INVALID_LEVEL = 42203;
    static final int STORE_FAILED = 50001;

    private static final long serialVersionUID = 1;

    private final int code;

    RegistryError(int code, String message) {
        super(message);
        this.code = code;
    }

    int code() {
        return code;
    }

    int status() {
        return code < 1000 ? code : code / 100;
    }
}
