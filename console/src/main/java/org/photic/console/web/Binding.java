package org.photic.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;

/**
 * Where a server listens, and who may use it. None but a loopback address can be had without a token.
 *
 * @param port 0 for any that is free; empty for the server's usual one
 */
public record Binding(String host, OptionalInt port, Optional<String> token) {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=-]{16,256}");
    private static final Pattern LOOPBACK_NAME = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");

    public static final Binding DEFAULT = new Binding(LOOPBACK, OptionalInt.empty(), Optional.empty());

    public Binding {
        if (token.isPresent() && !TOKEN.matcher(token.get()).matches()) {
            throw new BadInputException(
                    "A token must be 16 to 256 letters, digits or any of _.~+/=-. Make one with: openssl rand -hex 16");
        }
        if (token.isEmpty() && !isLoopback(host)) {
            throw new BadInputException("Other machines could reach " + host
                    + ", so listening there needs a token. Give one, or listen on " + LOOPBACK + ".");
        }
    }

    /**
     * Whether a request's Host header will do. With no token it must name loopback, or else any site could reach the
     * server through the user's browser by pointing a name of its own at 127.0.0.1.
     */
    public boolean answersTo(@Nullable String hostHeader) {
        return token.isPresent()
                || (hostHeader != null && LOOPBACK_NAME.matcher(hostHeader).matches());
    }

    /** Whether an Authorization header will do: the token as a bearer's, or as the password of any user. */
    public boolean admits(@Nullable String authorization) {
        String[] words = Objects.requireNonNullElse(authorization, "").split(" +", 2);
        return token.isEmpty() || (words.length == 2 && isToken(secretOf(words[0], words[1])));
    }

    /** The address for a browser on this machine. */
    public String url(int boundPort) {
        String name = host.equals("0.0.0.0") || host.equals("::")
                ? "localhost"
                : host.contains(":") ? "[" + host + "]" : host;
        return "http://" + name + ":" + boundPort + "/";
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return host + (port.isPresent() ? ":" + port.getAsInt() : "");
    }

    boolean isToken(String given) {
        return token.isPresent()
                && MessageDigest.isEqual(given.getBytes(UTF_8), token.get().getBytes(UTF_8));
    }

    private static String secretOf(String scheme, String credentials) {
        if (!scheme.equalsIgnoreCase("Basic")) {
            return scheme.equalsIgnoreCase("Bearer") ? credentials : "";
        }
        try {
            String pair = new String(Base64.getDecoder().decode(credentials), UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }

    private static boolean isLoopback(String host) {
        try {
            return !host.isBlank()
                    && Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            throw new BadInputException("There is no host " + host + " to listen on.", e);
        }
    }
}
