package org.weakmediator.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A plain HTTP client for one server. Immutable: {@link #as} and {@link #with} give copies. */
public record Api(String url, Map<String, String> headers) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Api(String url) {
        this(url, Map.of());
    }

    /** With this bearer token, or as it is for null. */
    public Api as(String token) {
        return token == null ? this : with("Authorization", "Bearer " + token);
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(url, more);
    }

    public Reply get(String path) {
        return send("GET", path, null, null);
    }

    public CompletableFuture<Reply> getLater(String path) {
        return CLIENT.sendAsync(
                        request("GET", path, null, HttpRequest.BodyPublishers.noBody()),
                        HttpResponse.BodyHandlers.ofString())
                .thenApply(Api::reply);
    }

    public Reply post(String path, String json) {
        return send("POST", path, "application/json", json.getBytes(StandardCharsets.UTF_8));
    }

    public Reply delete(String path) {
        return send("DELETE", path, null, null);
    }

    public Reply send(String method, String path, String contentType, byte[] body) {
        return stream(
                method,
                path,
                contentType,
                body == null ? HttpRequest.BodyPublishers.noBody() : HttpRequest.BodyPublishers.ofByteArray(body));
    }

    public Reply stream(String method, String path, String contentType, HttpRequest.BodyPublisher body) {
        return reply(exchange(request(method, path, contentType, body), HttpResponse.BodyHandlers.ofString()));
    }

    /** The lines of a reply that is too long to hold. */
    public Stream<String> lines(String path) {
        return exchange(
                        request("GET", path, null, HttpRequest.BodyPublishers.noBody()),
                        HttpResponse.BodyHandlers.ofLines())
                .body();
    }

    /** Creates a session, which must succeed. */
    public SessionClient create(String body) {
        Reply created = post("/api/v1/sessions", body).expect(201);
        return new SessionClient(new Api(url), created.text("id"), created.text("organiserToken"));
    }

    private HttpRequest request(String method, String path, String contentType, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofMinutes(5))
                .method(method, body);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        headers.forEach(request::setHeader);
        return request.build();
    }

    private static <T> HttpResponse<T> exchange(HttpRequest request, HttpResponse.BodyHandler<T> handler) {
        try {
            return CLIENT.send(request, handler);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    private static Reply reply(HttpResponse<String> response) {
        return new Reply(response.statusCode(), response.headers(), response.body());
    }
}
