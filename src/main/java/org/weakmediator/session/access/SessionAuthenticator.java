package org.weakmediator.session.access;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.error.RefusalException;

/** Finds the session that a request names, and what the caller's token is to it. */
@Service
public final class SessionAuthenticator {
    private final SessionStore store;
    private final OperatorKey operatorKey;
    private final Clock clock;

    SessionAuthenticator(SessionStore store, OperatorKey operatorKey, Clock clock) {
        this.store = store;
        this.operatorKey = operatorKey;
        this.clock = clock;
    }

    /** Refuses an unknown session. An unknown token counts as none, since some routes need none. */
    public SessionAccess authenticate(String id, @Nullable String token) {
        byte[] hash = token == null ? null : Tokens.hash(token);
        SessionStore.Found found = Tokens.isId(id) ? store.find(id, hash) : null;
        if (found == null) {
            throw RefusalException.noSuchSession();
        }
        return new SessionAccess(found.session(), found.credential(), operatorKey.matches(hash), clock.instant());
    }
}
