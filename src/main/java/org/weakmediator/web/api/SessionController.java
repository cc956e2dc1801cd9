package org.weakmediator.web.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.session.Role;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.OperatorKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.enrolment.EnrolmentService;
import org.weakmediator.session.lifecycle.SessionService;
import org.weakmediator.web.document.DocumentSender;
import org.weakmediator.web.reply.Replies;
import org.weakmediator.web.request.RequestBodyReader;
import org.weakmediator.web.request.RequestHeaders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The operator's and the organiser's routes. openapi.yaml describes all routes. */
@RestController
final class SessionController {
    private static final String SESSIONS = "/api/v1/sessions";
    private static final int PAGE = 50;
    private static final int LARGEST_PAGE = 1000;

    private final SessionService sessions;
    private final EnrolmentService enrolment;
    private final OperatorKey operatorKey;
    private final RequestBodyReader bodies;
    private final LongPolls polls;
    private final DocumentSender documents;

    SessionController(
            SessionService sessions,
            EnrolmentService enrolment,
            OperatorKey operatorKey,
            RequestBodyReader bodies,
            LongPolls polls,
            DocumentSender documents) {
        this.documents = documents;
        this.sessions = sessions;
        this.enrolment = enrolment;
        this.operatorKey = operatorKey;
        this.bodies = bodies;
        this.polls = polls;
    }

    @PostMapping("/api/v1/plans")
    void plan(HttpServletRequest request, HttpServletResponse response) throws IOException {
        operatorKey.require(RequestHeaders.token(request));
        JsonNode plan = bodies.session(request, sessions::plan);
        Replies.send(response, HttpStatus.OK, plan);
    }

    @PostMapping(SESSIONS)
    void create(HttpServletRequest request, HttpServletResponse response) throws IOException {
        operatorKey.require(RequestHeaders.token(request));
        IdempotencyKey key = IdempotencyKey.parse(RequestHeaders.idempotencyKey(request));
        SessionService.Created created = bodies.session(request, body -> sessions.create(key, body));
        SessionAccess access = created.access();
        ObjectNode fields = heading(access.id(), access.status())
                .put("organiserToken", created.organiserToken())
                .put("seatsTaken", access.session().seatsTaken());
        response.setHeader(HttpHeaders.LOCATION, SESSIONS + "/" + access.id());
        documents.sendCreated(response, fields, created.documents());
    }

    @GetMapping(SESSIONS)
    void list(HttpServletRequest request, HttpServletResponse response) throws IOException {
        operatorKey.require(RequestHeaders.token(request));
        Replies.send(
                response,
                HttpStatus.OK,
                sessions.list(request.getParameter("cursor"), RequestHeaders.limit(request, PAGE, LARGEST_PAGE)));
    }

    @GetMapping(RequestHeaders.SESSION)
    void read(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        SessionAccess access = sessions.access(id, RequestHeaders.token(request));
        if (polls.hold(request, access)) {
            return;
        }
        ObjectNode fields = heading(id, access.status());
        if (access.is(Role.ORGANISER) || access.operator()) {
            fields.put("seatsTaken", access.session().seatsTaken());
        }
        if (access.status() == Status.FAILED) {
            fields.put("failureReason", Session.FAILURE_REASON);
        }
        documents.sendSession(request, response, access, fields);
    }

    @PostMapping(RequestHeaders.SESSION + "/invitations")
    void invite(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        SessionAccess access = sessions.access(id, RequestHeaders.token(request));
        access.require(Role.ORGANISER);
        List<String> codes = bodies.report(
                request,
                access,
                body -> enrolment.invite(access, IdempotencyKey.parse(RequestHeaders.idempotencyKey(request)), body));
        Replies.send(response, HttpStatus.CREATED, Map.of("codes", codes));
    }

    @PostMapping(RequestHeaders.SESSION + "/close")
    void close(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Status status = sessions.close(sessions.access(id, RequestHeaders.token(request)));
        Replies.send(response, HttpStatus.ACCEPTED, heading(id, status));
    }

    @DeleteMapping(RequestHeaders.SESSION)
    void delete(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        sessions.delete(sessions.access(id, RequestHeaders.token(request)));
        response.setStatus(HttpStatus.NO_CONTENT.value());
    }

    private static ObjectNode heading(String id, Status status) {
        return Replies.object().put("id", id).put("status", status.label());
    }
}
