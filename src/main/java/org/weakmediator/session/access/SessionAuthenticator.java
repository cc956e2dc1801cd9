package org.weakmediator.session.access;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.error.RefusalException;

/** Authenticates a request: finds the session that it names, and the role that its token has there. */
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

    /**
     * Looks up the session and the caller's credential. An unknown session is refused. An unknown token counts as no
     * token, since some routes need none.
     */
    public SessionAccess authenticate(String id, @Nullable String token) {
        byte[] hash = token == null ? null : Tokens.hash(token);
        SessionStore.Found found = Tokens.isId(id) ? store.find(id, hash) : null;
        if (found == null) {
            throw RefusalException.noSuchSession();
        }
        return new SessionAccess(found.session(), found.credential(), operatorKey.matches(hash), clock.instant());
    }
}
