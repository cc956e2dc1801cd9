package org.weakmediator.web.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.web.request.RequestHeaders;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes JSON replies. */
public final class Replies {
    static final String NOT_PRIVATE =
            "This session's mechanism is not private: the suggestions of others can reveal what you report.";

    private Replies() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static void send(HttpServletResponse response, HttpStatus status, Object body) throws IOException {
        send(response, status, Json.MAPPER.writeValueAsBytes(body));
    }

    static void send(HttpServletResponse response, HttpStatus status, byte[] json) throws IOException {
        begin(response, status, json.length).write(json);
    }

    /** A reply that a player or a batch's sender reads, which says so when the session is not private. */
    public static void sendToPlayer(
            HttpServletResponse response, HttpStatus status, SessionAccess access, ObjectNode body) throws IOException {
        if (!access.session().isPrivate()) {
            body.put("private", false).put("warning", NOT_PRIVATE);
        }
        send(response, status, body);
    }

    /** Excel needs a byte-order mark to read UTF-8. A program would take it for part of the header, so it must be asked for. */
    public static String csvOpening(HttpServletRequest request) {
        return RequestHeaders.flag(request, "bom", false) ? "\uFEFF" : "";
    }

    /** The columns are fixed, so it is the file's name that says when the session is not private. */
    public static void beginCsv(HttpServletResponse response, SessionAccess access, String name) {
        response.setContentType("text/csv;charset=UTF-8");
        String file = name + (access.session().isPrivate() ? "" : "-not-private") + ".csv";
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"");
    }

    private static OutputStream begin(HttpServletResponse response, HttpStatus status, int length) throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setContentLength(length);
        return response.getOutputStream();
    }
}
