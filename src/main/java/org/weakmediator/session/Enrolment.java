package org.weakmediator.session;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.batch.Batches;
import tools.jackson.databind.JsonNode;

/** Gives out invitations and seats. */
@Service
public final class Enrolment {
    private final SessionStore sessions;
    private final SeatStore seats;
    private final Definitions definitions;
    private final Limits limits;
    private final Capacity uploads;

    Enrolment(SessionStore sessions, SeatStore seats, Definitions definitions, Limits limits) {
        this.sessions = sessions;
        this.seats = seats;
        this.definitions = definitions;
        this.limits = limits;
        this.uploads = new Capacity(limits.uploadsAtOnce(), "other batches");
    }

    public List<String> invite(Visit visit, JsonNode json) {
        visit.require(Role.ORGANISER);
        Field body = Field.of(json, "");
        long count = body.get("count").or(1).wholeNumber(1, Integer.MAX_VALUE);
        int seatsEach =
                (int) body.get("seats").or(1).wholeNumber(1, visit.session().seats());
        body.refuseUnknown();
        if (count > limits.invitations()) {
            throw new Refusal(
                    ErrorCode.OVER_LIMIT,
                    "count must be at most " + limits.invitations()
                            + " (mediator.limits.invitations). Ask again for the rest.");
        }
        List<String> codes = Stream.generate(Tokens::newSecret).limit(count).toList();
        // More than the seats, since codes get lost and not everyone comes.
        long most = 2L * visit.session().seats() + limits.invitations();
        if (!seats.invite(visit.id(), codes.stream().map(Tokens::hash).toList(), seatsEach, most)) {
            throw new Refusal(
                    ErrorCode.OVER_LIMIT,
                    "This session may have at most " + most + " invitations in all. Use those that it has.");
        }
        return codes;
    }

    /** The invitation that the caller will spend, if any. An invited session insists on one. */
    public @Nullable Credential invitationOf(Visit visit) {
        return visit.session().invited() || visit.is(Role.INVITATION) ? visit.require(Role.INVITATION) : null;
    }

    /** @param json empty, or a first report */
    public Seats join(Visit visit, @Nullable String idempotencyKey, JsonNode json) {
        Credential invitation = invitationOf(visit);
        SeatRequest request = new SeatRequest(visit.id(), idempotencyKey, "player");
        request.add(Json.MAPPER.writeValueAsBytes(json));
        Credential earlier = earlier(visit, request);
        if (earlier != null) {
            return request.answer(earlier);
        }
        visit.session().requireOpen(visit.at());
        boolean silent = json.isObject()
                && json.valueStream().allMatch(JsonNode::isNull)
                && Set.of("type", "optOut").containsAll(json.propertyNames());
        byte[] report =
                silent ? null : SingleReport.pack(Field.of(json, ""), definitions.of(visit.id()), visit.session());
        var claim = new SeatStore.Claim(request.credential(Role.PLAYER, 1, null), hashOf(invitation), report, 0);
        return request.answer(seats.claim(visit.id(), claim));
    }

    public Seats addBatch(
            Visit visit,
            @Nullable String idempotencyKey,
            InputStream source,
            Batches.Format format,
            @Nullable Charset charset) {
        Credential invitation = invitationOf(visit);
        SeatRequest request = new SeatRequest(visit.id(), idempotencyKey, "batch " + format);
        InputStream body = request.watch(source);
        Credential stored = earlier(visit, request);
        if (stored == null) {
            try {
                visit.session().requireRoom(1, invitation, visit.at());
                Definition definition = definitions.of(visit.id());
                BatchUpload upload = new BatchUpload(seats, visit, invitation, definition);
                stored = uploads.using(
                        1,
                        () -> upload.run(
                                () -> Batches.read(body, format, charset, definition.game(), upload), request));
            } catch (Refusal refusal) {
                // The first try may have got in, and the session closed, while this one was being read.
                stored = refusal.code() == ErrorCode.SESSION_CLOSED ? earlier(visit, request) : null;
                if (stored == null) {
                    throw refusal;
                }
            }
        }
        request.drain(body);
        return request.answer(stored);
    }

    static byte @Nullable [] hashOf(@Nullable Credential invitation) {
        return invitation == null ? null : invitation.hash();
    }

    private @Nullable Credential earlier(Visit visit, SeatRequest request) {
        SessionStore.Found found =
                request.isRepeatable() ? sessions.find(visit.id(), Tokens.hash(request.token())) : null;
        return found == null ? null : found.credential();
    }
}
