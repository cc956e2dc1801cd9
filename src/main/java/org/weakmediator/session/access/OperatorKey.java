package org.weakmediator.session.access;

import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;

/**
 * Checks callers against the operator's key, which guards the operator's routes and the metrics. Only its hash is kept.
 * A server that listens on loopback alone may have no key.
 */
public final class OperatorKey {
    private static final Logger LOG = LoggerFactory.getLogger(OperatorKey.class);

    private final byte @Nullable [] hash;

    private OperatorKey(byte @Nullable [] hash) {
        this.hash = hash;
    }

    /**
     * Decides the key at start-up: the configured one, or else none on loopback, or else a generated one. So a server
     * that others can reach always has a key. A generated one is shared by replicas and outlives restarts.
     */
    public static OperatorKey settle(String configured, boolean loopback, SessionStore store) {
        if (!configured.isBlank()) {
            return new OperatorKey(Tokens.hash(configured.strip()));
        }
        if (loopback) {
            return new OperatorKey(null);
        }
        String generated = Tokens.newSecret();
        OperatorKey key = new OperatorKey(store.settleOperatorKey(Tokens.hash(generated)));
        if (key.matches(Tokens.hash(generated))) {
            LOG.warn("Generated the operator's key, which is shown only this once: {}", generated);
        } else {
            LOG.info(
                    "The operator's key is the one that was logged at the first start. Set mediator.api-key to replace it.");
        }
        return key;
    }

    public boolean isSet() {
        return hash != null;
    }

    /** Refuses unless the token is the operator's key. Anyone passes if the server has no key. */
    public void require(@Nullable String token) {
        if (isSet() && (token == null || !matches(Tokens.hash(token)))) {
            throw new RefusalException(ErrorCode.UNAUTHENTICATED, "Send the operator's key as Authorization: Bearer.");
        }
    }

    public boolean matches(byte @Nullable [] tokenHash) {
        return hash != null && MessageDigest.isEqual(hash, tokenHash);
    }
}
