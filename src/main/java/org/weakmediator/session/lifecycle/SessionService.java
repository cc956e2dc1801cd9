package org.weakmediator.session.lifecycle;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.format.csv.CsvTemplate;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.Session;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.Status;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.access.SessionAuthenticator;
import org.weakmediator.session.access.Tokens;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.definition.SessionBody;
import org.weakmediator.session.definition.SessionDefinition;
import org.weakmediator.session.definition.SessionPlan;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.Limits;
import tools.jackson.databind.JsonNode;

/** Creates, finds, closes and deletes sessions. */
@Service
public final class SessionService {
    private static final Pattern CURSOR = Pattern.compile("(\\d{1,15})-([0-9a-f]{32})");

    private static final int KEYED_ID_BYTES = 8;

    private final SessionStore store;
    private final DefinitionCache definitions;
    private final AdmissionControl admission;
    private final SessionAuthenticator authenticator;
    private final Limits limits;
    private final Clock clock;

    /** A session that was created: the organiser's access to it, her token, and its body and plan as stored. */
    public record Created(SessionAccess access, String organiserToken, SessionStore.Documents documents) {
        @Override
        public String toString() {
            return "Created[" + access.id() + "]";
        }
    }

    /** One item of the list of sessions. */
    public record Summary(
            String id,
            @Nullable String name,
            String status,
            String mechanism,
            int seats,
            int seatsTaken,
            Instant createdAt) {}

    /** One page of the list of sessions. The cursor is null on the last page. */
    public record Page(List<Summary> items, @Nullable String nextCursor) {}

    SessionService(
            SessionStore store,
            DefinitionCache definitions,
            AdmissionControl admission,
            SessionAuthenticator authenticator,
            Limits limits,
            Clock clock) {
        this.store = store;
        this.definitions = definitions;
        this.admission = admission;
        this.authenticator = authenticator;
        this.limits = limits;
        this.clock = clock;
    }

    public SessionPlan plan(JsonNode body) {
        return admission.admit(body, clock.instant()).plan();
    }

    /**
     * Creates a session. With an idempotency key, a retry gets the session that the first try made, as it now stands.
     */
    public Created create(@Nullable IdempotencyKey sent, JsonNode json) {
        if (sent == null) {
            return requireCreated(admitAndStore(Tokens.newId(), null, json, null));
        }
        IdempotencyKey key = sent.boundTo(store.serverSecret());
        // Half of the id comes from the key, so a retry can find it. The other half is random, so that a key which is
        // used again after a deletion never gives the id that caches and unerased rows still know.
        String prefix = HexFormat.of().formatHex(key.mac("session id").doFinal(), 0, KEYED_ID_BYTES);
        byte[] fingerprint = key.fingerprint("session", json);
        Created created = earlier(prefix, key, fingerprint);
        if (created == null) {
            created = admitAndStore(prefix + Tokens.newId().substring(prefix.length()), key, json, fingerprint);
        }
        return requireCreated(created == null ? earlier(prefix, key, fingerprint) : created);
    }

    public StoredDocument document(SessionAccess access, StoredDocument.Part part) {
        return store.document(access.id(), part);
    }

    public String csvTemplate(SessionAccess access) {
        return CsvTemplate.of(definitions.engineOf(access.id()).game());
    }

    /** The sessions after the cursor, from the newest to the oldest. */
    public Page list(@Nullable String cursor, int limit) {
        List<SessionStore.Listing> found =
                store.list(cursor == null || cursor.isEmpty() ? null : readCursor(cursor), limit + 1);
        Instant now = clock.instant();
        List<Summary> items = found.stream()
                .limit(limit)
                .map(listing -> summarise(listing, now))
                .toList();
        if (found.size() <= limit) {
            return new Page(items, null);
        }
        Summary last = items.get(limit - 1);
        return new Page(items, last.createdAt().toEpochMilli() + "-" + last.id());
    }

    /** Closes the session if it is still open, and returns the status to show. */
    public Status close(SessionAccess access) {
        access.requireRole(Role.ORGANISER);
        if (access.session().state() != Status.OPEN) {
            return access.status();
        }
        store.close(access.id());
        return Status.SOLVING;
    }

    public void delete(SessionAccess access) {
        if (!access.operator()) {
            access.requireRole(Role.ORGANISER);
        }
        store.delete(access.id());
        definitions.forget(access.id());
    }

    /**
     * Admits and stores a new session. Returns null if there are too many unfinished sessions, or another try with this
     * key got in first.
     */
    private @Nullable Created admitAndStore(
            String id, @Nullable IdempotencyKey key, JsonNode json, byte @Nullable [] fingerprint) {
        AdmissionControl.Admitted admitted = admission.admit(json, clock.instant());
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        SessionBody body = admitted.body();
        SessionEngine engine = body.engine();
        Session session = new Session(
                id,
                Status.OPEN,
                engine.seats(),
                0,
                body.invited(),
                engine.privacy() != null,
                admitted.maxReportBytes(),
                body.schedule(),
                body.schedule().idleExpiry(now),
                0);
        var documents = new SessionStore.Documents(
                Json.MAPPER.writeValueAsBytes(body.json()), Json.MAPPER.writeValueAsBytes(admitted.plan()));
        var listing = new SessionStore.Listing(session, body.name(), engine.mechanism(), now);
        String token = key == null ? Tokens.newSecret() : organiserToken(key, id);
        Credential organiser = new Credential(Tokens.hash(token), Role.ORGANISER, 0, 0, null, fingerprint);
        String uniquePrefix = key == null ? null : id.substring(0, 2 * KEYED_ID_BYTES);
        if (!store.create(listing, documents, organiser, limits.openSessions(), uniquePrefix)) {
            return null;
        }
        definitions.remember(id, new SessionDefinition(documents.body().length, engine));
        return new Created(new SessionAccess(session, organiser, false, now), token, documents);
    }

    /** The session that an earlier try with this key created, or null. Refuses if that try had another body. */
    private @Nullable Created earlier(String prefix, IdempotencyKey key, byte[] fingerprint) {
        String id = store.idBeginning(prefix);
        if (id == null) {
            return null;
        }
        String token = organiserToken(key, id);
        SessionAccess access = authenticator.authenticate(id, token);
        IdempotencyKey.requireSameBody(access.requireRole(Role.ORGANISER), fingerprint);
        return new Created(
                access,
                token,
                new SessionStore.Documents(
                        document(access, StoredDocument.Part.BODY).readAll(),
                        document(access, StoredDocument.Part.PLAN).readAll()));
    }

    private Created requireCreated(@Nullable Created created) {
        if (created == null) {
            throw new RefusalException(
                    ErrorCode.TOO_MANY_SESSIONS,
                    "This server holds at most " + limits.openSessions()
                            + " unfinished sessions. Delete one, wait until one is published, or raise mediator.limits.open-sessions.",
                    Duration.ofMinutes(1));
        }
        return created;
    }

    private static String organiserToken(IdempotencyKey key, String id) {
        return key.secret("organiser " + id);
    }

    private static Summary summarise(SessionStore.Listing listing, Instant now) {
        Session session = listing.session();
        return new Summary(
                session.id(),
                listing.name(),
                session.statusAt(now).label(),
                listing.mechanism(),
                session.seats(),
                session.seatsTaken(),
                listing.createdAt());
    }

    private static SessionStore.Cursor readCursor(String cursor) {
        Matcher parts = CURSOR.matcher(cursor);
        if (!parts.matches()) {
            throw InvalidInputException.invalid("cursor", "must be the nextCursor of an earlier reply");
        }
        return new SessionStore.Cursor(Instant.ofEpochMilli(Long.parseLong(parts.group(1))), parts.group(2));
    }
}
