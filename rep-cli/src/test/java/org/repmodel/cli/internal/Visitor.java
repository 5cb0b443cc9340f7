package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.repmodel.sdk.Rep;
import org.repmodel.ui.shared.Page;

/** Starts a server of its own, and fills in its forms as a browser without scripts would. */
final class Visitor implements AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    private final Page server;
    private Document page = new Document("");

    Visitor(Rep rep) {
        server = PageCommands.serve(rep, 0);
        open("");
    }

    URI address() {
        return server.address();
    }

    Document page() {
        return page;
    }

    String text(String selector) {
        return page.select(selector).text();
    }

    Visitor open(String path) {
        return show(get(path));
    }

    HttpResponse<byte[]> get(String path) {
        return send(request(path));
    }

    HttpResponse<byte[]> post(String path, String form) {
        return send(request(path).POST(BodyPublishers.ofString(form)));
    }

    HttpResponse<byte[]> put(String name, byte[] content) {
        return send(request("upload?name=" + encoded(name)).PUT(BodyPublishers.ofByteArray(content)));
    }

    Visitor drop(String name, byte[] content) {
        HttpResponse<byte[]> reply = put(name, content);
        assertThat(reply.statusCode()).as(body(reply)).isEqualTo(200);
        return open("data");
    }

    Visitor drop(String name, String content) {
        return drop(name, content.getBytes(StandardCharsets.UTF_8));
    }

    /** Drops files of examples/data. */
    Visitor dropExamples(String... names) throws IOException {
        for (String name : names) {
            drop(name, Files.readAllBytes(Run.ROOT.resolve("examples/data").resolve(name)));
        }
        return this;
    }

    /** Types into a field, or chooses one of its alternatives. */
    Visitor fill(String name, String value) {
        Element field = page.expectFirst("[name='" + name + "']");
        if (field.nameIs("select")) {
            field.select("option").removeAttr("selected");
            field.expectFirst("option[value='" + value + "']").attr("selected", true);
        } else if (Set.of("radio", "checkbox").contains(field.attr("type"))) {
            page.select("[type=radio][name='" + name + "']").removeAttr("checked");
            page.expectFirst("[name='" + name + "'][value='" + value + "']").attr("checked", true);
        } else {
            field.val(value);
        }
        return this;
    }

    /** Presses buttons, by their values, each on the page that the one before leads to. */
    Visitor press(String... buttons) {
        for (String button : buttons) {
            page.expectFirst("button[value='" + button + "']");
            String fields = page.expectForm("#step").formData().stream()
                    .map(field -> "&" + encoded(field.key()) + "=" + encoded(field.value()))
                    .collect(Collectors.joining());
            show(post(page.expectForm("#step").attr("action"), "do=" + encoded(button) + fields));
        }
        return this;
    }

    /** Runs the analysis, and waits for its result or its error. */
    Visitor run() {
        press("go:result");
        while (page.getElementById("running") != null) {
            LockSupport.parkNanos(50_000_000);
            open("result");
        }
        return this;
    }

    /** Returns the error that stands by a field. */
    String errorBy(String id) {
        return text("#" + id + "-notes .error");
    }

    static String body(HttpResponse<byte[]> reply) {
        return new String(reply.body(), StandardCharsets.UTF_8);
    }

    private Visitor show(HttpResponse<byte[]> reply) {
        assertThat(reply.statusCode()).as(body(reply)).isEqualTo(200);
        page = Jsoup.parse(body(reply));
        return this;
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address() + path));
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        server.close();
    }
}
