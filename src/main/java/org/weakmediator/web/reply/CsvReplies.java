package org.weakmediator.web.reply;

import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.weakmediator.session.access.SessionAccess;

/** The opening and the headers of the CSV files that the API sends. */
public final class CsvReplies {
    private CsvReplies() {}

    /**
     * What a CSV file begins with. Excel needs a byte-order mark to read UTF-8, but a program would take it for part of
     * the header, so it must be asked for.
     */
    public static String csvOpening(@Nullable Boolean bom) {
        return Boolean.TRUE.equals(bom) ? "\uFEFF" : "";
    }

    /**
     * Sets the headers of a CSV file. Its columns are fixed, so it is its name that says when the session is not
     * private.
     */
    public static void beginCsv(HttpServletResponse response, SessionAccess access, String name) {
        response.setContentType("text/csv;charset=UTF-8");
        String file = name + (access.session().isPrivate() ? "" : "-not-private") + ".csv";
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"");
    }
}
