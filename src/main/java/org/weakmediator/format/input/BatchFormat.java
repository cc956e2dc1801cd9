package org.weakmediator.format.input;

/** The file formats of a batch. The names go into stored fingerprints, so they cannot change. */
public enum BatchFormat {
    NDJSON,
    CSV
}
