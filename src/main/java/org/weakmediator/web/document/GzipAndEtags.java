package org.weakmediator.web.document;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * Saves bandwidth on replies by HTTP's standard headers. It decides whether to gzip a reply, and whether to answer 304
 * Not Modified because the client's copy is current.
 */
public final class GzipAndEtags {
    private static final Pattern REFUSED = Pattern.compile("q\\s*=\\s*0(\\.0*)?");

    private GzipAndEtags() {}

    /** Returns whether the client accepts gzip, and if so sets the reply's {@code Content-Encoding}. */
    public static boolean chooseGzip(HttpServletRequest request, HttpServletResponse response) {
        boolean gzip = items(request, HttpHeaders.ACCEPT_ENCODING)
                .map(item -> item.toLowerCase(Locale.ROOT).split(";", 2))
                .anyMatch(parts -> List.of("gzip", "x-gzip").contains(parts[0].strip())
                        && !(parts.length == 2
                                && REFUSED.matcher(parts[1].strip()).matches()));
        if (gzip) {
            response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        return gzip;
    }

    /**
     * Sets the ETag, which is weak since it holds for either encoding. Returns true, having set 304, when the client
     * has this version.
     */
    public static boolean isUnchanged(HttpServletRequest request, HttpServletResponse response, String version) {
        String tag = '"' + version + '"';
        response.setHeader(HttpHeaders.ETAG, "W/" + tag);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        boolean unchanged = items(request, HttpHeaders.IF_NONE_MATCH)
                .anyMatch(item -> item.equals("*") || item.equals(tag) || item.equals("W/" + tag));
        if (unchanged) {
            response.setStatus(HttpStatus.NOT_MODIFIED.value());
        }
        return unchanged;
    }

    private static Stream<String> items(HttpServletRequest request, String header) {
        return Collections.list(request.getHeaders(header)).stream()
                .flatMap(line -> Arrays.stream(line.split(",")))
                .map(String::strip);
    }
}
