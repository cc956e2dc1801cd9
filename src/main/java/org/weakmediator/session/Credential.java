package org.weakmediator.session;

import org.jspecify.annotations.Nullable;

/**
 * The stored record of a token or an invitation code: what it allows, and which seats it holds. The secret itself is
 * never stored.
 *
 * @param hash the SHA-256 of the token or code
 * @param firstSeat the first seat that a player or a batch holds, counted from 0
 * @param seats how many seats it holds from {@code firstSeat} on; for an invitation, how many it may still take
 * @param batchId the id under which a batch's lines are stored; null for the other roles
 * @param fingerprint a digest of the request that made it, keyed by that request's idempotency key; null if it had no
 *     key
 */
public record Credential(
        byte[] hash,
        Role role,
        int firstSeat,
        int seats,
        @Nullable String batchId,
        byte @Nullable [] fingerprint) {}
