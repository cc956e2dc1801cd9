package org.weakmediator.web.api;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Function;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.offline.Exchange;
import org.weakmediator.session.offline.ImportService;
import org.weakmediator.session.offline.TrialService;
import org.weakmediator.web.caller.OperatorOnly;
import org.weakmediator.web.reply.StreamedReply;
import org.weakmediator.web.request.UnreadBody;
import tools.jackson.databind.JsonNode;

/** The operator's routes that do what a command does, and store nothing. */
@RestController
@RequestMapping("/api/v1")
final class OfflineController {
    private final TrialService trials;
    private final ImportService imports;

    OfflineController(TrialService trials, ImportService imports) {
        this.trials = trials;
        this.imports = imports;
    }

    @OperatorOnly
    @PostMapping("/trials")
    StreamedReply trial(UnreadBody body) {
        return (request, response) -> trials.run(new HttpExchange(body, response));
    }

    @OperatorOnly
    @PostMapping("/imports")
    StreamedReply importNetwork(UnreadBody body) {
        return (request, response) -> imports.run(new HttpExchange(body, response));
    }

    private record HttpExchange(UnreadBody unread, HttpServletResponse response) implements Exchange {
        @Override
        public <T> T read(Function<JsonNode, T> use) throws IOException {
            return unread.readWithFiles(use);
        }

        @Override
        public void reply(Object body) throws IOException {
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            Json.MAPPER.writeValue(response.getOutputStream(), body);
        }
    }
}
