package org.repmodel.ui.internal;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** An answer to a request. */
record Reply(int status, Map<String, String> headers, byte[] body) {
    static Reply of(String type, byte[] body) {
        return new Reply(200, Map.of("Content-Type", type), body);
    }

    static Reply html(String page) {
        return of("text/html; charset=utf-8", page.getBytes(StandardCharsets.UTF_8));
    }

    static Reply text(int status, String message) {
        return new Reply(
                status, Map.of("Content-Type", "text/plain; charset=utf-8"), message.getBytes(StandardCharsets.UTF_8));
    }

    static Reply seeOther(String place) {
        return new Reply(303, Map.of("Location", place), new byte[0]);
    }

    static Reply download(String name, byte[] body) {
        String disposition = "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"";
        return new Reply(
                200, Map.of("Content-Type", "application/octet-stream", "Content-Disposition", disposition), body);
    }
}
