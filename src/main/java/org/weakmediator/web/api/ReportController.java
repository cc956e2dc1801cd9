package org.weakmediator.web.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.session.Role;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.enrolment.BatchEnrolmentService;
import org.weakmediator.session.enrolment.EnrolmentService;
import org.weakmediator.session.enrolment.ReportService;
import org.weakmediator.session.enrolment.SeatGrant;
import org.weakmediator.session.lifecycle.SessionService;
import org.weakmediator.web.api.body.BatchReply;
import org.weakmediator.web.api.body.NotPrivateNotice;
import org.weakmediator.web.api.body.OwnReportReply;
import org.weakmediator.web.api.body.ReportReceipt;
import org.weakmediator.web.api.body.SeatReply;
import org.weakmediator.web.caller.IdempotencyHeader;
import org.weakmediator.web.caller.RequiresInvitation;
import org.weakmediator.web.caller.RequiresRole;
import org.weakmediator.web.reply.CsvReplies;
import org.weakmediator.web.reply.StreamedReply;
import org.weakmediator.web.request.UnreadBody;

/**
 * The routes by which players take seats and report, singly or in batches. Each checks the caller before it reads her
 * body.
 */
@RestController
@RequestMapping("/api/v1/sessions/{id}")
final class ReportController {
    private final SessionService sessions;
    private final EnrolmentService enrolment;
    private final BatchEnrolmentService batches;
    private final ReportService reports;

    ReportController(
            SessionService sessions, EnrolmentService enrolment, BatchEnrolmentService batches, ReportService reports) {
        this.sessions = sessions;
        this.enrolment = enrolment;
        this.batches = batches;
        this.reports = reports;
    }

    @PostMapping("/players")
    @ResponseStatus(HttpStatus.CREATED)
    SeatReply join(@RequiresInvitation SessionAccess access, IdempotencyHeader retry, UnreadBody body)
            throws IOException {

        SeatGrant seat = body.readReport(access, json -> enrolment.join(access, retry.randomKey(), json));
        return new SeatReply(seat.first(), seat.token(), NotPrivateNotice.of(access));
    }

    @PostMapping("/reports")
    ReportReceipt report(@RequiresRole({Role.PLAYER, Role.BATCH}) SessionAccess access, UnreadBody body)
            throws IOException {
        int seat = body.readReport(access, json -> reports.report(access, json));
        return new ReportReceipt(seat, NotPrivateNotice.of(access));
    }

    @GetMapping("/report")
    OwnReportReply ownReport(@RequiresRole(Role.PLAYER) SessionAccess access) {
        return OwnReportReply.of(reports.own(access), access);
    }

    @PostMapping("/batches")
    ResponseEntity<BatchReply> addBatch(
            @RequiresInvitation SessionAccess access,
            @RequestParam(required = false) @Nullable Boolean dryRun,
            IdempotencyHeader retry,
            UnreadBody body)
            throws IOException {

        IdempotencyKey key = retry.randomKey();
        if (Boolean.TRUE.equals(dryRun)) {
            return ResponseEntity.ok(BatchReply.of(batches.check(access, body.openBatch()), access));
        }
        return ResponseEntity.status(HttpStatus.CREATED)
                .body(BatchReply.of(batches.add(access, key, body.openBatch()), access));
    }

    @GetMapping("/template")
    StreamedReply template(SessionAccess access, @RequestParam(required = false) @Nullable Boolean bom) {
        String opening = CsvReplies.csvOpening(bom);
        String columns = sessions.csvTemplate(access);
        // A template whose names are not ASCII has its byte-order mark already.
        String template = columns.startsWith(opening) ? columns : opening + columns;
        return (request, response) -> {
            CsvReplies.beginCsv(response, access, "players");
            response.getOutputStream().write(template.getBytes(StandardCharsets.UTF_8));
        };
    }
}
