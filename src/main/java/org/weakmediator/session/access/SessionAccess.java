package org.weakmediator.session.access;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weakmediator.session.Credential;
import org.weakmediator.session.Role;
import org.weakmediator.session.Session;
import org.weakmediator.session.Status;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;

/**
 * The session that a request names, and who is calling. Controllers take it as a parameter and pass it to the services.
 *
 * @param credential the caller's credential; null if she sent no token of this session
 * @param operator whether the caller sent the operator's key
 * @param at when the caller was authenticated, which is the moment that {@link #status} goes by
 */
public record SessionAccess(Session session, @Nullable Credential credential, boolean operator, Instant at) {

    public String id() {
        return session.id();
    }

    public Status status() {
        return session.statusAt(at);
    }

    public boolean is(Role role) {
        return credential != null && credential.role() == role;
    }

    /**
     * The invitation that the caller will spend on seats, or null if she needs none and sent none. Refuses if the
     * session is by invitation and she has none.
     */
    public @Nullable Credential requireInvitation() {
        return session.invited() || is(Role.INVITATION) ? requireRole(Role.INVITATION) : null;
    }

    /** The caller's credential, which must have one of these roles. */
    public Credential requireRole(Role... roles) {
        for (Role role : roles) {
            if (credential != null && credential.role() == role) {
                return credential;
            }
        }
        String needed = Arrays.stream(roles).map(Role::credential).collect(Collectors.joining(" or "));
        if (credential == null && !operator) {
            throw new RefusalException(
                    ErrorCode.UNAUTHENTICATED, "Send " + needed + " for this session, as Authorization: Bearer.");
        }
        throw new RefusalException(
                ErrorCode.WRONG_ROLE, "This needs " + needed + ", and the credential that was sent is another kind.");
    }

    /** Leaves out the caller's seat and the stored state, since Spring may log it. */
    @Override
    public String toString() {
        return "SessionAccess[" + id() + "]";
    }
}
