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
 * A session, and who is asking about it.
 *
 * @param credential null when the caller showed none of this session's
 * @param operator whether the caller showed the operator's key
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

    /** The invitation that the caller will spend on seats, if any. An invited session insists on one. */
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
}
