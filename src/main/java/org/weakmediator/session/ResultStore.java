package org.weakmediator.session;

import java.util.List;

/**
 * Storage for solving and its results: gives a worker a closed session's reports, stores what it produces, and reads
 * the suggestions back. In each method {@code id} is the session's.
 */
public interface ResultStore {
    /** A batch that has been given its seats, which are consecutive. */
    record Batch(String batchId, int firstSeat, int seats) {}

    /** A report that was sent for one seat, in the form that {@code SingleReport} packs. */
    record SeatReport(int seat, byte[] report) {}

    /**
     * Starts a new attempt at solving the session, after which no earlier attempt can finish it. Returns the number of
     * this attempt, from 1, or 0 when the session is not solving.
     */
    int beginAttempt(String id);

    /** Takes back an attempt whose worker has given it up, unless a later one has begun, so that it is not counted. */
    void withdraw(String id, int attempt);

    /** The total size of the session's stored reports, in bytes. */
    long reportBytes(String id);

    /** The next few batches that begin at or after a seat, in order. */
    List<Batch> batches(String id, int fromSeat);

    /** One chunk of a batch's reports, in the form that {@code ReportChunk} packs. Parts count from 0. */
    byte[] reportChunk(String id, String batchId, int part);

    /** The next few reports that were sent for single seats, from a seat on, in order. */
    List<SeatReport> reports(String id, int fromSeat);

    /**
     * Stores the result and erases the reports, in one transaction. Returns false, and stores nothing, unless the
     * session is solving and this is its latest attempt.
     */
    boolean publish(String id, int attempt, byte[] billboard, List<byte[]> suggestionPages);

    /** Marks the session as failed and erases its reports, on the same terms as {@link #publish}. */
    boolean fail(String id, int attempt);

    /** One page of a published session's packed suggestions. Pages count from 0. */
    byte[] suggestionPage(String id, int page);

    /** One chunk of a batch's labels, in the form that {@code LabelChunk} packs. Parts count from 0. */
    byte[] refChunk(String id, String batchId, int part);
}
