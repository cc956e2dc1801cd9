package org.weakmediator.web.api;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.session.Role;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.results.AdviceService;
import org.weakmediator.session.results.ResultService;
import org.weakmediator.web.api.body.AdviceReply;
import org.weakmediator.web.api.body.SuggestionReply;
import org.weakmediator.web.caller.RequiresRole;
import org.weakmediator.web.document.DocumentSender;
import org.weakmediator.web.reply.CsvReplies;
import org.weakmediator.web.reply.StreamedReply;
import org.weakmediator.web.request.UnreadBody;
import org.weakmediator.web.request.WaitSeconds;

/**
 * The routes that give results: the billboard, suggestions, and advice from the billboard. A handler returns null while
 * {@link LongPolls} holds its request.
 */
@RestController
@RequestMapping("/api/v1/sessions/{id}")
final class ResultController {
    private final ResultService results;
    private final AdviceService advice;
    private final LongPolls polls;
    private final DocumentSender documents;

    ResultController(ResultService results, AdviceService advice, LongPolls polls, DocumentSender documents) {
        this.results = results;
        this.advice = advice;
        this.polls = polls;
        this.documents = documents;
    }

    @GetMapping("/billboard")
    @Nullable
    StreamedReply billboard(
            SessionAccess access,
            @RequestParam(required = false) @Nullable Boolean signal,
            @RequestParam(required = false) @WaitSeconds @Nullable Double wait) {
        return polls.whenFinished(access, wait, () -> {
            results.requirePublished(access);
            return documents.billboard(access, !Boolean.FALSE.equals(signal));
        });
    }

    @GetMapping("/suggestion")
    @Nullable
    SuggestionReply suggestion(
            @RequiresRole(Role.PLAYER) SessionAccess access,
            @RequestParam(required = false) @WaitSeconds @Nullable Double wait) {
        return polls.whenFinished(access, wait, () -> SuggestionReply.of(results.suggestion(access), access));
    }

    @GetMapping("/suggestions")
    @Nullable
    StreamedReply suggestions(
            @RequiresRole(Role.BATCH) SessionAccess access,
            @RequestParam(required = false) @Nullable Boolean bom,
            @RequestParam(required = false) @Nullable Boolean details,
            @RequestParam(required = false) @WaitSeconds @Nullable Double wait) {
        return polls.whenFinished(
                access,
                wait,
                () -> new SuggestionsDownload(
                        results, access, CsvReplies.csvOpening(bom), Boolean.TRUE.equals(details)));
    }

    @PostMapping("/advice")
    AdviceReply advise(SessionAccess access, UnreadBody body) throws IOException {
        return new AdviceReply(body.readReport(access, json -> advice.advise(access, json)));
    }
}
