package org.repmodel.ui.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** Admits only the page itself. Other sites that are open in the browser can reach the loopback address too. */
public final class Guard {
    public static final String HOST = "127.0.0.1";

    private static final int TOKEN_BYTES = 16;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
                    + " connect-src 'self'; frame-src 'self'; frame-ancestors 'self'; form-action 'self'; base-uri 'none'",
            // The browser is to keep no copy of the data, and to tell no other site the token.
            "Cache-Control",
            "no-store",
            "Referrer-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    private final String root;

    public Guard() {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token) + "/";
    }

    /** Returns the path under which everything is served. */
    public String root() {
        return root;
    }

    /** Returns the rest of the request's path, unless the request is refused. */
    Optional<String> admit(Request request) {
        String port = ":" + Request.getLocalPort(request);
        String host = Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.HOST), "");
        String path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
        // Another host name means that a foreign site has pointed its own name at this computer.
        boolean ownHost = host.equals(HOST + port) || host.equals("localhost" + port);
        boolean ownOrigin =
                request.getHeaders().getValuesList(HttpHeader.ORIGIN).stream().allMatch(("http://" + host)::equals);
        boolean token = path.length() >= root.length()
                && MessageDigest.isEqual(bytes(root), bytes(path.substring(0, root.length())));
        return ownHost && ownOrigin && token ? Optional.of(path.substring(root.length())) : Optional.empty();
    }

    static void protect(HttpFields.Mutable headers) {
        HEADERS.forEach(headers::put);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
