package org.weakmediator.session.enrolment;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.SeatStore;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.access.Tokens;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.session.packing.SingleReport;
import tools.jackson.databind.JsonNode;

/** Gives out invitations and single seats. */
@Service
public final class EnrolmentService {
    private final SessionStore sessions;
    private final SeatStore seats;
    private final DefinitionCache definitions;
    private final Limits limits;

    EnrolmentService(SessionStore sessions, SeatStore seats, DefinitionCache definitions, Limits limits) {
        this.sessions = sessions;
        this.seats = seats;
        this.definitions = definitions;
        this.limits = limits;
    }

    public List<String> invite(SessionAccess access, @Nullable IdempotencyKey sent, InvitationRequest request) {
        Credential organiser = access.requireRole(Role.ORGANISER);
        IdempotencyKey key = sent == null ? null : sent.boundTo(organiser.hash());
        int count = Objects.requireNonNullElse(request.count(), 1);
        int seatsEach = Objects.requireNonNullElse(request.seats(), 1);
        if (seatsEach > access.session().seats()) {
            throw InvalidInputException.invalid(
                    "seats",
                    "must be a whole number from 1 to " + access.session().seats());
        }
        // More than the seats, since codes get lost and not everyone comes.
        long most = 2L * access.session().seats() + limits.invitations();
        if (count > limits.invitations()) {
            throw new RefusalException(
                    ErrorCode.OVER_LIMIT,
                    "count must be at most " + limits.invitations()
                            + " (mediator.limits.invitations). Further requests may bring this session's codes up to "
                            + most + ".");
        }
        String purpose = "invitation " + access.id();
        List<String> codes = IntStream.range(0, count)
                .mapToObj(i -> key == null ? Tokens.newSecret() : key.secret(purpose + " " + i))
                .toList();
        byte[] fingerprint = key == null
                ? null
                : key.fingerprint(purpose, Json.MAPPER.valueToTree(new InvitationRequest(count, seatsEach)));
        List<Credential> invitations = codes.stream()
                .map(code -> new Credential(Tokens.hash(code), Role.INVITATION, 0, seatsEach, null, fingerprint))
                .toList();
        Credential first = seats.invite(access.id(), invitations, most);
        if (first == null) {
            throw new RefusalException(
                    ErrorCode.OVER_LIMIT,
                    "This session may have at most " + most
                            + " invitations in all. Ask for fewer, or use those that it has.");
        }
        if (fingerprint != null) {
            IdempotencyKey.requireSameBody(first, fingerprint);
        }
        return codes;
    }

    /**
     * Gives a player one seat. A retry with the same key gets the same seat and token.
     *
     * @param json an empty object, or her first report
     */
    public SeatGrant join(SessionAccess access, @Nullable IdempotencyKey key, JsonNode json) {
        Credential invitation = access.requireInvitation();
        String token = seatToken(access, key);
        byte[] fingerprint = key == null ? null : key.fingerprint("player " + access.id(), json);
        Credential stored = key == null ? null : sessions.credential(access.id(), Tokens.hash(token));
        if (stored == null) {
            access.session().requireOpen(access.at());
            boolean silent = json.isObject()
                    && json.valueStream().allMatch(JsonNode::isNull)
                    && Set.of("type", "optOut").containsAll(json.propertyNames());
            byte[] report = silent
                    ? null
                    : SingleReport.pack(Field.of(json, ""), definitions.engineOf(access.id()), access.session());
            Credential wanted = new Credential(Tokens.hash(token), Role.PLAYER, 0, 1, null, fingerprint);
            stored = seats.claim(access.id(), new SeatStore.Claim(wanted, hashOf(invitation), report, 0));
        }
        if (key != null && fingerprint != null) {
            IdempotencyKey.requireSameBody(
                    stored,
                    fingerprint,
                    firstFormat(access, key, "player").doFinal(Json.MAPPER.writeValueAsBytes(json)));
        }
        return new SeatGrant(token, stored.firstSeat(), stored.seats());
    }

    static String seatToken(SessionAccess access, @Nullable IdempotencyKey key) {
        return key == null ? Tokens.newSecret() : key.secret("token " + access.id());
    }

    /**
     * Begins a fingerprint in the format that release 0.1.0 stored, which is of the body's bytes. Retries of requests
     * that it stored must still be recognised.
     */
    static Mac firstFormat(SessionAccess access, IdempotencyKey key, String purpose) {
        return key.mac("body " + access.id() + " " + purpose + "\n");
    }

    static byte @Nullable [] hashOf(@Nullable Credential invitation) {
        return invitation == null ? null : invitation.hash();
    }
}
