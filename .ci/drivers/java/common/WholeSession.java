import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.openapitools.client.model.AdviceRequest;
import org.openapitools.client.model.Batch;
import org.openapitools.client.model.BatchLine;
import org.openapitools.client.model.Billboard;
import org.openapitools.client.model.CongestionAction;
import org.openapitools.client.model.CongestionGame;
import org.openapitools.client.model.CongestionLimits;
import org.openapitools.client.model.Curve;
import org.openapitools.client.model.FirstReport;
import org.openapitools.client.model.Game;
import org.openapitools.client.model.InvitationRequest;
import org.openapitools.client.model.LinearCurve;
import org.openapitools.client.model.Player;
import org.openapitools.client.model.PlayerType;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Report;
import org.openapitools.client.model.Resource;
import org.openapitools.client.model.Session;
import org.openapitools.client.model.SessionBody;
import org.openapitools.client.model.Status;

/** One session from its plan to its erasure, through every route, with models that are built in code. */
final class WholeSession {
    private static final BigDecimal WAIT = BigDecimal.valueOf(60);

    private final Server server;
    private String id;
    private String organiser;
    private String invitation;
    private Player driver;
    private Player passenger;
    private Player absentee;
    private Batch csv;
    private Batch ndjson;

    WholeSession(Server server) {
        this.server = server;
    }

    void play() throws Exception {
        create();
        joinAndReport();
        addBatches();
        meetProblems();
        close();
        readSuggestions();
        readBillboard();
        server.sessions(organiser).deleteSession(id);
        Check.refused(404, "not-found", () -> server.sessions(null).getSession(id, null, null));
    }

    private static SessionBody body() {
        Curve jam = new Curve(new LinearCurve()
                .kind(LinearCurve.KindEnum.LINEAR)
                .intercept(BigDecimal.ONE)
                .slope(new BigDecimal("0.002")));
        CongestionGame game = new CongestionGame()
                .kind(CongestionGame.KindEnum.CONGESTION)
                .addResourcesItem(new Resource().name("bridge").cost(jam))
                .addResourcesItem(new Resource().name("rail").cost(new Curve(new BigDecimal("0.001"))))
                .addActionsItem(new CongestionAction().name("car").putUsesItem("bridge", BigDecimal.ONE))
                .addActionsItem(new CongestionAction().name("train").putUsesItem("rail", BigDecimal.ONE))
                .limits(new CongestionLimits().value(List.of(BigDecimal.valueOf(-500), BigDecimal.ZERO)));
        return new SessionBody()
                .seats(5000)
                .enrolment(SessionBody.EnrolmentEnum.INVITED)
                .game(new Game(game));
    }

    /** She prefers the car by more than any jam can cost. */
    private static PlayerType driverType() {
        return new PlayerType().putValuesItem("train", BigDecimal.valueOf(-500));
    }

    private static PlayerType passengerType() {
        return new PlayerType().addAllowedItem("train");
    }

    private void create() throws Exception {
        Check.equal(true, server.sessions(null).plan(body()).getPrivate());
        Session session = server.sessions(null).createSession(body(), null);
        id = session.getId();
        organiser = session.getOrganiserToken();
        Check.equal(Status.OPEN, session.getStatus());
        Check.equal(
                new BigDecimal("0.001"),
                session.getGame()
                        .getCongestionGameView()
                        .getResources()
                        .get(1)
                        .getCost()
                        .getBigDecimal());
        Check.that(
                server.sessions(null).listSessions(1000, null).getItems().stream()
                        .anyMatch(item -> item.getId().equals(id)),
                "The session is not listed.");
        List<String> codes = server.sessions(organiser)
                .invite(id, null, new InvitationRequest().seats(5000))
                .getCodes();
        Check.equal(1, codes.size());
        invitation = codes.get(0);
    }

    private void joinAndReport() throws Exception {
        UUID key = UUID.randomUUID();
        FirstReport first = new FirstReport().type(driverType());
        driver = server.reports(invitation).join(id, key, first);
        Check.equal(driver, server.reports(invitation).join(id, key, first));
        passenger = server.reports(invitation).join(id, null, new FirstReport());
        absentee = server.reports(invitation).join(id, null, new FirstReport());
        Check.equal(
                1,
                server.reports(passenger.getToken())
                        .report(id, new Report().type(passengerType()))
                        .getSeat());
        server.reports(absentee.getToken()).report(id, new Report().optOut(true));

        checkReport(driver, "{\"seat\": 0, \"type\": {\"values\": {\"train\": -500}}}");
        checkReport(passenger, "{\"seat\": 1, \"type\": {\"allowed\": [\"train\"]}}");
        checkReport(absentee, "{\"seat\": 2, \"optOut\": true}");
    }

    private void checkReport(Player player, String json) throws Exception {
        Check.holds(json, server.reports(player.getToken()).getReport(id));
    }

    private void addBatches() throws Exception {
        String columns = lines(server.reports(null).getTemplate(id, null)).get(0);
        Check.that(columns.contains("values.train"), columns);
        csv = server.reports(invitation).addBatch(id, "ref,count,allowed\nZoë,1,train\nsuburb,2000,car\n", null, null);
        Check.equal(List.of(3, 2001), List.of(csv.getFirstSeat(), csv.getCount()));

        String lines = Library.write(new BatchLine().ref("centre").count(2000).type(passengerType())) + "\n"
                + Library.write(new BatchLine().ref("away").optOut(true));
        ndjson = server.ndjsonReports(invitation).addBatch(id, lines, null, null);
        Check.equal(List.of(2004, 2001), List.of(ndjson.getFirstSeat(), ndjson.getCount()));
        server.reports(ndjson.getToken()).report(id, new Report().seat(2004).type(driverType()));
    }

    private void meetProblems() throws Exception {
        Report byPlane = new Report().type(new PlayerType().putValuesItem("plane", BigDecimal.ZERO));
        Problem problem = Check.refused(
                400, "invalid-field", () -> server.reports(driver.getToken()).report(id, byPlane));
        Check.equal("type.values.plane", problem.getField());
        Check.refused(409, "not-published", () -> server.results(csv.getToken()).getSuggestions(id, null, null, null));
    }

    private void close() throws Exception {
        Check.equal(id, server.sessions(organiser).closeSession(id).getId());
        Session session = server.sessions(organiser).getSession(id, WAIT, null);
        Check.equal(List.of(Status.PUBLISHED, 4005), List.of(session.getStatus(), session.getSeatsTaken()));
    }

    private void readSuggestions() throws Exception {
        Check.equal("car", suggestion(driver));
        Check.equal("train", suggestion(passenger));
        Check.equal(null, suggestion(absentee));

        List<String> lines = lines(server.results(ndjson.getToken()).getSuggestions(id, WAIT, null, null));
        Check.equal(2001, lines.size());
        Check.equal(Map.of("ref", "centre", "seat", 2004.0, "action", "car"), Check.meaning(lines.get(0)));
        List<String> rows = lines(server.csvResults(csv.getToken()).getSuggestions(id, null, null, null));
        Check.equal(List.of("ref,seat,action", "Zoë,3,train", "suburb,4,car"), rows.subList(0, 3));
        List<String> detailed = lines(server.csvResults(csv.getToken()).getSuggestions(id, null, null, true));
        Check.equal("ref,seat,action,regretBound", detailed.get(0));
        AdviceRequest late = new AdviceRequest().type(new PlayerType().addAllowedItem("train"));
        Check.equal("train", server.results(null).advise(id, late).getAction());
    }

    private String suggestion(Player player) throws Exception {
        return server.results(player.getToken()).getSuggestion(id, WAIT).getAction();
    }

    private void readBillboard() throws Exception {
        Billboard billboard = server.results(null).getBillboard(id, null, null, null);
        Check.that(billboard.getSignal().getVersion() >= 1, "The signal has no version.");
        Check.holds(server.get("/sessions/" + id + "/billboard"), billboard);
    }

    private static List<String> lines(File download) throws IOException {
        List<String> lines = Files.readAllLines(download.toPath());
        Files.delete(download.toPath());
        return lines;
    }
}
