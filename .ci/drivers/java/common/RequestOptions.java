import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.openapitools.client.ApiException;
import org.openapitools.client.ApiResponse;
import org.openapitools.client.model.Batch;
import org.openapitools.client.model.Billboard;
import org.openapitools.client.model.InvitationRequest;
import org.openapitools.client.model.PlayerType;
import org.openapitools.client.model.Report;
import org.openapitools.client.model.Session;
import org.openapitools.client.model.SessionBody;

/**
 * The optional parameters: retries, dry runs, byte-order marks, and reading a billboard briefly or only if it changed.
 */
final class RequestOptions {
    private static final String CSV = "ref,count,values.car\nsuburb,2000,-20\n";

    private final Server server;
    private String id;
    private String organiser;

    RequestOptions(Server server) {
        this.server = server;
    }

    void play() throws Exception {
        createTwice();
        String batch = checkAndSeat();
        server.sessions(organiser).closeSession(id);
        readBillboard();
        checkMark(server.reports(null).getTemplate(id, true));
        checkMark(server.csvResults(batch).getSuggestions(id, null, true, null));
        server.sessions(organiser).deleteSession(id);
    }

    private void createTwice() throws Exception {
        SessionBody body = Library.read(Files.readString(Path.of("examples/commute/session.json")), SessionBody.class);
        UUID key = UUID.randomUUID();
        Session session = server.sessions(null).createSession(body, key);
        id = session.getId();
        organiser = session.getOrganiserToken();
        Check.equal(organiser, server.sessions(null).createSession(body, key).getOrganiserToken());
        Check.refused(
                422, "idempotency-key-reused", () -> server.sessions(null).createSession(body.name("Another"), key));

        UUID other = UUID.randomUUID();
        List<String> codes = server.sessions(organiser)
                .invite(id, other, new InvitationRequest())
                .getCodes();
        Check.equal(
                codes,
                server.sessions(organiser)
                        .invite(id, other, new InvitationRequest())
                        .getCodes());
    }

    /** Returns the batch's token. */
    private String checkAndSeat() throws Exception {
        Batch checked = server.reports(null).addBatch(id, CSV, null, true);
        Check.equal(2000, checked.getCount());
        Check.equal(null, checked.getToken());
        Batch seated = server.reports(null).addBatch(id, CSV, null, false);
        Check.equal(0, seated.getFirstSeat());
        Check.equal(checked.getWarnings(), seated.getWarnings());

        PlayerType withNull =
                new PlayerType().putValuesItem("car", null).putValuesItem("train", BigDecimal.valueOf(-1));
        server.reports(seated.getToken()).report(id, new Report().seat(0).type(withNull));
        return seated.getToken();
    }

    private void readBillboard() throws Exception {
        ApiResponse<Billboard> reply =
                server.results(null).getBillboardWithHttpInfo(id, BigDecimal.valueOf(60), false, null);
        Check.equal(null, reply.getData().getSignal());
        String tag = reply.getHeaders().get("etag").get(0);
        try {
            throw new AssertionError(
                    "Expected 304 but got " + server.results(null).getBillboard(id, null, false, tag));
        } catch (ApiException unchanged) {
            Check.equal(304, unchanged.getCode());
        }
    }

    private static void checkMark(File download) throws Exception {
        Check.that(Files.readString(download.toPath()).startsWith("\uFEFF"), "There is no byte-order mark.");
        Files.delete(download.toPath());
    }
}
