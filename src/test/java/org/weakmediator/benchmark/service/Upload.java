package org.weakmediator.benchmark.service;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.stream.Stream;
import org.weakmediator.game.json.Json;
import org.weakmediator.support.SessionClient;

/** Streams a batch with little work on the client's side, which shares the server's cores. */
final class Upload {
    private Upload() {}

    /** Returns the batch's token. */
    static String send(SessionClient session, Stream<byte[]> parts) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(session.api().url() + session.path() + "/batches")
                        .toURL()
                        .openConnection();
        connection.setRequestProperty("Content-Type", "application/x-ndjson");
        connection.setChunkedStreamingMode(1 << 16);
        connection.setDoOutput(true);
        try (OutputStream out = connection.getOutputStream()) {
            for (byte[] part : (Iterable<byte[]>) parts::iterator) {
                out.write(part);
            }
        }
        try (InputStream in = connection.getInputStream()) {
            return Json.MAPPER.readTree(in).required("token").asString();
        }
    }
}
