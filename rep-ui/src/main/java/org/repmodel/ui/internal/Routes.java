package org.repmodel.ui.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.UrlEncoded;
import org.repmodel.api.InputException;
import org.repmodel.api.RepException;

/** Turns requests into calls on the session. Only PUT and POST change anything. */
public final class Routes extends Handler.Abstract {
    private static final int LONGEST_FORM = 4 << 20;
    private static final Map<String, String> ASSETS =
            Map.of("page.css", "text/css; charset=utf-8", "page.js", "text/javascript; charset=utf-8");

    private final Guard guard;
    private final Session session;
    private final Runnable quit;

    public Routes(Guard guard, Session session, Runnable quit) {
        this.guard = guard;
        this.session = session;
        this.quit = quit;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Optional<String> path = guard.admit(request);
        Reply reply = path.map(own -> answer(request, own))
                .orElseGet(() -> Reply.text(403, "Open the whole address that 'rep ui' printed."));
        boolean quits = path.equals(Optional.of("quit")) && reply.status() == 200;
        Guard.protect(response.getHeaders());
        reply.headers().forEach(response.getHeaders()::put);
        response.setStatus(reply.status());
        response.write(true, ByteBuffer.wrap(reply.body()), quits ? Callback.from(callback, quit) : callback);
        return true;
    }

    /** A failure is told to the page and never logged, since its message may quote the data. */
    private Reply answer(Request request, String path) {
        try {
            return switch (request.getMethod()) {
                case "GET" -> get(path, query(request, "name"));
                case "POST" -> post(path, form(request));
                case "PUT" -> path.equals("upload") ? upload(request) : notFound();
                default -> Reply.text(405, "The page does not use this method.");
            };
        } catch (RepException e) {
            return Reply.text(400, String.valueOf(e.getMessage()));
        } catch (IOException | IllegalArgumentException e) {
            return Reply.text(400, "The request could not be read.");
        } catch (RuntimeException e) {
            return e instanceof HttpException
                    ? Reply.text(400, "The request could not be read.")
                    : Reply.text(500, "A fault in RepModel or in a plugin: " + e + ". Go back: your choices are kept.");
        } catch (OutOfMemoryError e) {
            return Reply.text(413, "There is not enough memory for this. Remove a file, or use the command line.");
        }
    }

    private Reply get(String path, String name) {
        if (ASSETS.containsKey(path)) {
            return Reply.of(ASSETS.getOrDefault(path, ""), Templates.resource(path));
        }
        return switch (path) {
            case "" -> Reply.seeOther(Step.DATA.path());
            case "status" -> session.status();
            case "analysis" -> Reply.download("analysis.rep.json", session.saved());
            case "key" -> Reply.download(ScaleKey.FILE, session.key());
            case "report", "download", "figure" ->
                session.outcome()
                        .map(outcome -> ResultStep.file(outcome, path, name))
                        .orElseGet(Routes::notFound);
            default -> Step.at(path).map(step -> Reply.html(session.show(step))).orElseGet(Routes::notFound);
        };
    }

    private Reply post(String path, Choices form) {
        if (path.equals("quit")) {
            return Reply.html(Templates.fill("stopped", Map.of()));
        }
        return Step.at(path)
                .map(step -> Reply.seeOther(session.submit(step, form)))
                .orElseGet(Routes::notFound);
    }

    private Reply upload(Request request) throws IOException {
        if (request.getLength() > Uploads.LIMIT) {
            return Reply.text(413, Uploads.TOO_LARGE);
        }
        session.upload(query(request, "name"), Request.asInputStream(request).readNBytes(Uploads.LIMIT + 1));
        return Reply.text(200, "");
    }

    private static String query(Request request, String name) {
        return Objects.requireNonNullElse(
                Request.extractQueryParameters(request).getValue(name), "");
    }

    private static Choices form(Request request) throws IOException {
        byte[] body = Request.asInputStream(request).readNBytes(LONGEST_FORM + 1);
        if (body.length > LONGEST_FORM) {
            throw new InputException("The form is longer than 4 MB.");
        }
        Fields fields = new Fields(true);
        UrlEncoded.decodeUtf8To(new String(body, StandardCharsets.UTF_8), 0, body.length, fields);
        Map<String, List<String>> values = new LinkedHashMap<>();
        fields.forEach(field -> values.put(field.getName(), field.getValues()));
        return new Choices(values);
    }

    private static Reply notFound() {
        return Reply.text(404, "There is nothing at this address.");
    }
}
