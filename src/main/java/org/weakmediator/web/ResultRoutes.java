package org.weakmediator.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.ErrorCode;
import org.weakmediator.session.Refusal;
import org.weakmediator.session.Results;
import org.weakmediator.session.Role;
import org.weakmediator.session.Sessions;
import org.weakmediator.session.Visit;
import org.weakmediator.session.batch.SuggestionsCsv;
import tools.jackson.core.JsonGenerator;

/** Reading results. Each route checks the caller before it lets her wait. */
@RestController
final class ResultRoutes {
    private static final MediaType CSV = new MediaType("text", "csv");

    private final Sessions sessions;
    private final Results results;
    private final LongPolls polls;

    ResultRoutes(Sessions sessions, Results results, LongPolls polls) {
        this.sessions = sessions;
        this.results = results;
        this.polls = polls;
    }

    @GetMapping(Requests.SESSION + "/billboard")
    void billboard(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Visit visit = sessions.visit(id, null);
        if (!polls.hold(request, visit)) {
            Replies.send(response, HttpStatus.OK, results.billboard(visit));
        }
    }

    @GetMapping(Requests.SESSION + "/suggestion")
    void suggestion(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Visit visit = sessions.visit(id, Requests.token(request));
        int seat = visit.require(Role.PLAYER).firstSeat();
        if (!polls.hold(request, visit)) {
            Replies.sendToPlayer(
                    response,
                    HttpStatus.OK,
                    visit,
                    Replies.object().put("seat", seat).put("action", results.suggestion(visit)));
        }
    }

    @GetMapping(Requests.SESSION + "/suggestions")
    void suggestions(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Visit visit = sessions.visit(id, Requests.token(request));
        visit.require(Role.BATCH);
        if (polls.hold(request, visit)) {
            return;
        }
        results.requirePublished(visit);
        // Neither writer is closed on a failure, which would make a stream that was cut short look whole.
        if (prefersCsv(request)) {
            Replies.beginCsv(response, visit, "suggestions");
            Writer out = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8));
            results.suggestions(visit, new SuggestionsCsv(out)::write);
            out.flush();
        } else {
            response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
            JsonGenerator out =
                    Json.MAPPER.writer().withRootValueSeparator("").createGenerator(response.getOutputStream());
            results.suggestions(visit, (ref, seat, action) -> {
                out.writeStartObject()
                        .writeStringProperty("ref", ref)
                        .writeNumberProperty("seat", seat)
                        .writeStringProperty("action", action);
                if (!visit.session().isPrivate()) {
                    out.writeBooleanProperty("private", false);
                }
                out.writeEndObject().writeRaw('\n');
            });
            out.close();
        }
    }

    private static boolean prefersCsv(HttpServletRequest request) {
        try {
            List<MediaType> accepted = MediaType.parseMediaTypes(request.getHeader(HttpHeaders.ACCEPT));
            return preference(accepted, CSV) > preference(accepted, MediaType.APPLICATION_NDJSON);
        } catch (InvalidMediaTypeException unreadable) {
            throw new Refusal(ErrorCode.NOT_ACCEPTABLE, "Accept must be application/x-ndjson or text/csv.");
        }
    }

    /** Its quality, with a named type a little ahead of a wildcard. */
    private static double preference(List<MediaType> accepted, MediaType offer) {
        return accepted.stream()
                .filter(range -> range.includes(offer))
                .mapToDouble(range -> range.getQualityValue() * (range.isConcrete() ? 1.0001 : 1))
                .max()
                .orElse(0);
    }
}
