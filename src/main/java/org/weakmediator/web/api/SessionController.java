package org.weakmediator.web.api;

import jakarta.validation.Valid;
import java.io.IOException;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.weakmediator.session.Role;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.definition.SessionPlan;
import org.weakmediator.session.enrolment.EnrolmentService;
import org.weakmediator.session.enrolment.InvitationRequest;
import org.weakmediator.session.lifecycle.SessionService;
import org.weakmediator.web.api.body.InvitationsReply;
import org.weakmediator.web.api.body.SessionStatusFields;
import org.weakmediator.web.caller.IdempotencyHeader;
import org.weakmediator.web.caller.OperatorOnly;
import org.weakmediator.web.caller.RequiresRole;
import org.weakmediator.web.document.DocumentSender;
import org.weakmediator.web.reply.StreamedReply;
import org.weakmediator.web.request.PublicBody;
import org.weakmediator.web.request.UnreadBody;
import org.weakmediator.web.request.WaitSeconds;

/** The operator's and the organiser's routes: plan, create, list, read, invite to, close and delete sessions. */
@RestController
@RequestMapping("/api/v1")
final class SessionController {
    private static final int DEFAULT_LIMIT = 50;

    private final SessionService sessions;
    private final EnrolmentService enrolment;
    private final LongPolls polls;
    private final DocumentSender documents;

    SessionController(SessionService sessions, EnrolmentService enrolment, LongPolls polls, DocumentSender documents) {
        this.sessions = sessions;
        this.enrolment = enrolment;
        this.polls = polls;
        this.documents = documents;
    }

    @OperatorOnly
    @PostMapping("/plans")
    SessionPlan plan(UnreadBody body) throws IOException {
        return body.readSession(sessions::plan);
    }

    @OperatorOnly
    @PostMapping("/sessions")
    StreamedReply create(IdempotencyHeader retry, UnreadBody body) throws IOException {
        IdempotencyKey key = retry.key();
        SessionService.Created created = body.readSession(json -> sessions.create(key, json));
        return documents.created(
                "/api/v1/sessions/" + created.access().id(), SessionStatusFields.of(created), created.documents());
    }

    @OperatorOnly
    @GetMapping("/sessions")
    SessionService.Page list(
            @RequestParam(required = false) @Nullable String cursor,
            @RequestParam(required = false)
                    @Range(min = 1, max = 1000, message = "must be a whole number from 1 to 1000")
                    @Nullable
                    Integer limit) {
        return sessions.list(cursor, limit == null ? DEFAULT_LIMIT : limit);
    }

    @GetMapping("/sessions/{id}")
    @Nullable
    StreamedReply read(SessionAccess access, @RequestParam(required = false) @WaitSeconds @Nullable Double wait) {
        return polls.whenFinished(access, wait, () -> documents.session(access, SessionStatusFields.of(access)));
    }

    @PostMapping("/sessions/{id}/invitations")
    @ResponseStatus(HttpStatus.CREATED)
    InvitationsReply invite(
            @RequiresRole(Role.ORGANISER) SessionAccess access,
            IdempotencyHeader retry,
            @Valid @PublicBody InvitationRequest body) {
        return new InvitationsReply(enrolment.invite(access, retry.key(), body));
    }

    @PostMapping("/sessions/{id}/close")
    @ResponseStatus(HttpStatus.ACCEPTED)
    SessionStatusFields close(@RequiresRole(Role.ORGANISER) SessionAccess access) {
        return SessionStatusFields.brief(access.id(), sessions.close(access));
    }

    /** Deletes a session. The operator may do this as well as the organiser, so the service checks the role. */
    @DeleteMapping("/sessions/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(SessionAccess access) {
        sessions.delete(access);
    }
}
