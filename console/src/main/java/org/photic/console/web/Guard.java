package org.photic.console.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.UnauthorizedResponse;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stands before every route: it keeps out other sites' pages, and those who lack the token. */
final class Guard {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final String SIGN_IN = "/api/session";
    /** These say nothing of the observatory. */
    private static final Pattern OPEN = Pattern.compile("/|/health|/ready|/assets/[\\w.-]+|" + SIGN_IN);

    private final Binding binding;

    private record SignIn(@Nullable String token) {}

    Guard(Binding binding) {
        this.binding = binding;
    }

    void addTo(RoutesConfig routes) {
        routes.before(this::check);
        routes.post(SIGN_IN, this::signIn);
    }

    private void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        if (!binding.answersTo(request.header("Host"))) {
            throw new ForbiddenResponse(
                    "With no token, the console answers only to localhost and " + Binding.LOOPBACK + ".");
        }
        if (!Set.of("GET", "HEAD").contains(request.req().getMethod())) {
            checkChange(request);
        }
        if (!OPEN.matcher(request.path()).matches() && !isAdmitted(request)) {
            request.header("WWW-Authenticate", "Bearer");
            throw new UnauthorizedResponse("The console needs its token.");
        }
    }

    /** A browser names the page behind such a request, and lets no other site's page send JSON unasked. */
    private static void checkChange(Context request) {
        String site = request.header("Sec-Fetch-Site");
        String origin = request.header("Origin");
        boolean ours = site != null
                ? site.equals("same-origin")
                : origin == null || origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.header("Host"));
        if (!ours) {
            throw new ForbiddenResponse("Only the console's own page may change something.");
        }
        if (!String.valueOf(request.contentType()).matches("(?i)application/json\\s*(;.*)?")) {
            throw new HttpResponseException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE.getCode(), "The Content-Type must be application/json.");
        }
    }

    private boolean isAdmitted(Context request) {
        String cookie = request.cookie(cookieName(request));
        return binding.admits(request.header("Authorization")) || (cookie != null && binding.isToken(cookie));
    }

    /** The token becomes a cookie, since an event stream and a download cannot carry a header. */
    private void signIn(Context request) {
        String token = Json.read(request.bodyAsBytes(), SignIn.class).token();
        if (token == null || !binding.isToken(token)) {
            throw new UnauthorizedResponse("That is not the console's token.");
        }
        request.header("Set-Cookie", cookieName(request) + "=" + token + "; Path=/; HttpOnly; SameSite=Strict");
        request.status(HttpStatus.NO_CONTENT);
    }

    /** A host's cookies are shared by all its ports, and so by all its consoles. */
    private static String cookieName(Context request) {
        return "photic-" + request.req().getLocalPort();
    }
}
