package org.weakmediator.session;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Storage for enrolment: invitations, who holds which seat, and what the seats report. Each change is either made in
 * full before the session closes, or refused. In each method {@code id} is the session's.
 */
public interface SeatStore {
    /**
     * A request for seats.
     *
     * @param credential the credential to store; the store fills in its first seat
     * @param invitationHash the hash of the invitation to spend on the seats, if there is one
     * @param report a player's first report, packed, if she sent one
     * @param chunks how many chunks were staged for a batch
     */
    record Claim(Credential credential, byte @Nullable [] invitationHash, byte @Nullable [] report, int chunks) {}

    /**
     * Stores all the invitations or none, and returns the first. When that one is there already, returns it as it was
     * stored. Returns null when the session would have more than {@code most}.
     */
    @Nullable
    Credential invite(String id, List<Credential> invitations, long most);

    /**
     * Takes all the claim's seats or none, and returns the credential as it is stored. When a credential of that hash
     * is there already, as after a retry, returns that one and takes nothing.
     */
    Credential claim(String id, Claim claim);

    /** Stores one chunk of a batch's reports and labels. It counts for nothing until the batch is claimed. */
    void stage(String id, String batchId, int part, byte[] reports, byte[] refs);

    /** Drops what was staged, unless the batch has been claimed. */
    void discard(String id, String batchId);

    /** Replaces what one seat reports. */
    void report(String id, int seat, byte[] report);

    /** The packed report that was sent for one seat. Null if none was sent, and once the reports are erased. */
    byte @Nullable [] reportOf(String id, int seat);
}
