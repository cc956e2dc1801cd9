package org.weakmediator.web.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.session.Role;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.enrolment.BatchEnrolmentService;
import org.weakmediator.session.enrolment.EnrolmentService;
import org.weakmediator.session.enrolment.ReportService;
import org.weakmediator.session.enrolment.SeatGrant;
import org.weakmediator.session.lifecycle.SessionService;
import org.weakmediator.web.reply.Replies;
import org.weakmediator.web.request.RequestBodyReader;
import org.weakmediator.web.request.RequestHeaders;
import tools.jackson.databind.node.ObjectNode;

/** Taking seats and reporting. Each route checks the caller before it reads her body. */
@RestController
final class ReportController {
    private final SessionService sessions;
    private final EnrolmentService enrolment;
    private final BatchEnrolmentService batches;
    private final ReportService reports;
    private final RequestBodyReader bodies;

    ReportController(
            SessionService sessions,
            EnrolmentService enrolment,
            BatchEnrolmentService batches,
            ReportService reports,
            RequestBodyReader bodies) {
        this.sessions = sessions;
        this.enrolment = enrolment;
        this.batches = batches;
        this.reports = reports;
        this.bodies = bodies;
    }

    @PostMapping(RequestHeaders.SESSION + "/players")
    void join(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        SessionAccess access = sessions.access(id, RequestHeaders.token(request));
        access.invitation();
        SeatGrant seat = bodies.report(
                request,
                access,
                body -> enrolment.join(access, IdempotencyKey.parseUuid(RequestHeaders.idempotencyKey(request)), body));
        Replies.sendToPlayer(
                response,
                HttpStatus.CREATED,
                access,
                Replies.object().put("seat", seat.first()).put("token", seat.token()));
    }

    @PostMapping(RequestHeaders.SESSION + "/reports")
    void report(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        SessionAccess access = sessions.access(id, RequestHeaders.token(request));
        access.require(Role.PLAYER, Role.BATCH);
        int seat = bodies.report(request, access, body -> reports.report(access, body));
        Replies.sendToPlayer(response, HttpStatus.OK, access, Replies.object().put("seat", seat));
    }

    @GetMapping(RequestHeaders.SESSION + "/report")
    void ownReport(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        SessionAccess access = sessions.access(id, RequestHeaders.token(request));
        Replies.sendToPlayer(response, HttpStatus.OK, access, reports.own(access));
    }

    @PostMapping(RequestHeaders.SESSION + "/batches")
    void addBatch(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        SessionAccess access = sessions.access(id, RequestHeaders.token(request));
        access.invitation();
        IdempotencyKey key = IdempotencyKey.parseUuid(RequestHeaders.idempotencyKey(request));
        if (RequestHeaders.flag(request, "dryRun", false)) {
            BatchEnrolmentService.Checked checked = batches.check(access, bodies.batch(request));
            ObjectNode reply = Replies.object().put("count", checked.count()).putPOJO("warnings", checked.warnings());
            Replies.sendToPlayer(response, HttpStatus.OK, access, reply);
            return;
        }
        BatchEnrolmentService.Enrolled enrolled = batches.add(access, key, bodies.batch(request));
        ObjectNode reply = Replies.object()
                .put("token", enrolled.seats().token())
                .put("firstSeat", enrolled.seats().first())
                .put("count", enrolled.seats().count())
                .putPOJO("warnings", enrolled.warnings());
        Replies.sendToPlayer(response, HttpStatus.CREATED, access, reply);
    }

    @GetMapping(RequestHeaders.SESSION + "/template")
    void template(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        SessionAccess access = sessions.access(id, null);
        String opening = Replies.csvOpening(request);
        String columns = sessions.csvTemplate(access);
        // One whose names are not ASCII has its byte-order mark already.
        String template = columns.startsWith(opening) ? columns : opening + columns;
        Replies.beginCsv(response, access, "players");
        response.getOutputStream().write(template.getBytes(StandardCharsets.UTF_8));
    }
}
