package org.weakmediator.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.session.Enrolment;
import org.weakmediator.session.Reports;
import org.weakmediator.session.Role;
import org.weakmediator.session.Seats;
import org.weakmediator.session.Sessions;
import org.weakmediator.session.Visit;
import tools.jackson.databind.node.ObjectNode;

/** Taking seats and reporting. Each route checks the caller before it reads her body. */
@RestController
final class ReportRoutes {
    private final Sessions sessions;
    private final Enrolment enrolment;
    private final Reports reports;
    private final Bodies bodies;

    ReportRoutes(Sessions sessions, Enrolment enrolment, Reports reports, Bodies bodies) {
        this.sessions = sessions;
        this.enrolment = enrolment;
        this.reports = reports;
        this.bodies = bodies;
    }

    @PostMapping(Requests.SESSION + "/players")
    void join(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Visit visit = sessions.visit(id, Requests.token(request));
        enrolment.invitationOf(visit);
        Seats seat = bodies.report(request, body -> enrolment.join(visit, Requests.idempotencyKey(request), body));
        Replies.sendToPlayer(
                response,
                HttpStatus.CREATED,
                visit,
                Replies.object().put("seat", seat.first()).put("token", seat.token()));
    }

    @PostMapping(Requests.SESSION + "/reports")
    void report(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Visit visit = sessions.visit(id, Requests.token(request));
        visit.require(Role.PLAYER, Role.BATCH);
        int seat = bodies.report(request, body -> reports.report(visit, body));
        Replies.sendToPlayer(response, HttpStatus.OK, visit, Replies.object().put("seat", seat));
    }

    @GetMapping(Requests.SESSION + "/report")
    void ownReport(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Visit visit = sessions.visit(id, Requests.token(request));
        Replies.sendToPlayer(response, HttpStatus.OK, visit, reports.own(visit));
    }

    @PostMapping(Requests.SESSION + "/batches")
    void addBatch(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Visit visit = sessions.visit(id, Requests.token(request));
        enrolment.invitationOf(visit);
        Bodies.Batch batch = bodies.batch(request);
        Seats seats = enrolment.addBatch(
                visit, Requests.idempotencyKey(request), batch.content(), batch.format(), batch.charset());
        ObjectNode reply = Replies.object()
                .put("token", seats.token())
                .put("firstSeat", seats.first())
                .put("count", seats.count());
        Replies.sendToPlayer(response, HttpStatus.CREATED, visit, reply);
    }

    @GetMapping(Requests.SESSION + "/template")
    void template(@PathVariable String id, HttpServletResponse response) throws IOException {
        Visit visit = sessions.visit(id, null);
        String template = sessions.csvTemplate(visit);
        Replies.beginCsv(response, visit, "players");
        response.getOutputStream().write(template.getBytes(StandardCharsets.UTF_8));
    }
}
