package org.weakmediator.format.input;

/**
 * Thrown by a {@link BatchSink} for a report that it has no room for. The reader turns it into a
 * {@link BadBatchException} that names the line.
 */
public final class ReportTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String sentence;

    public ReportTooLargeException(String sentence) {
        super(sentence, null, false, false);
        this.sentence = sentence;
    }

    public BadBatchException at(BatchFormat format, long line) {
        return BadBatchException.tooLarge(format, line, sentence);
    }
}
