package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Runs the commands of docs/recipes, and checks what those pages claim. */
class RecipesTest {
    private static final Path SITTINGS = Path.of("examples/sittings");
    private static final Path CO_OP = Path.of("examples/co-op");
    private static final Path FESTIVAL = Path.of("examples/festival");
    private static final String SESSION = "session.json";
    private static final String PLAYERS = "players.csv";

    @TempDir
    Path folder;

    @Test
    void everyDinerGetsAChairAndNoSittingWithRoomSuitsHerBetter() throws IOException {
        Path bookings = folder.resolve("bookings.csv");
        JsonNode result = simulate(SITTINGS, "--suggestions", bookings);
        List<String> rows = Files.readAllLines(SITTINGS.resolve(PLAYERS));
        List<String> columns = List.of(rows.get(0).replace("values.", "").split(","));
        JsonNode diners = result.at("/mediated/actions");

        assertThat(loads(result, "mediated")).allMatch(load -> load <= 70);
        for (String row :
                rows.stream().skip(1).filter(each -> !each.contains(",true,")).toList()) {
            String[] cells = row.split(",");
            String booked = bookingOf(cells[0], bookings);
            double worth = Double.parseDouble(cells[columns.indexOf(booked)])
                    - 0.08 * diners.get(booked).intValue();
            for (String other : columns.subList(2, columns.size())) {
                int there = diners.path(other).asInt(0);
                if (there < 70) {
                    assertThat(Double.parseDouble(cells[columns.indexOf(other)]) - 0.08 * (there + 1))
                            .as("%s at %s", cells[0], other)
                            .isLessThanOrEqualTo(worth + 1e-9);
                }
            }
        }
    }

    @Test
    void overstatingWinsABetterSitting() throws IOException {
        Path honest = folder.resolve("honest.csv");
        Path lying = folder.resolve("lying.csv");
        Path lie = edited(SITTINGS.resolve(PLAYERS), "(?m)^person-10,.*", "person-10,,-90,0,-90,-90,-90,-90");

        simulate(SITTINGS, "--suggestions", honest);
        simulateFiles(SITTINGS.resolve(SESSION), lie, "--suggestions", lying);

        assertThat(bookingOf("person-10", honest)).isEqualTo("11:45");
        assertThat(bookingOf("person-10", lying)).isEqualTo("12:15");
    }

    @Test
    void aCrowdThatDoesNotFitIsSpreadOutAndReported() throws IOException {
        Path small = edited(SITTINGS.resolve(SESSION), "\"capacity\": 70", "\"capacity\": 45");

        JsonNode result = simulateFiles(small, SITTINGS.resolve(PLAYERS));

        assertThat(loads(result, "mediated")).containsOnly(49.0);
        assertThat(result.get("overCapacity")).hasSize(6);
    }

    @Test
    void privacyCostsTheCanteenHalfItsChairs() {
        Object[] privately = {"--mechanism", "tatonnement", "--epsilon", 1};

        assertThat(margin(SITTINGS, privately)).isBetween(30.0, 40.0);
        assertThat(simulate(SITTINGS, privately).at("/mediated/actions/14:15").intValue())
                .isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theCoOpsTollsKeepTwoNightsUnderTheLimit(int seed) {
        JsonNode result = simulate(CO_OP, "--seed", seed, "--second-crowd", CO_OP.resolve("next-night.csv"));

        assertThat(loads(result, "unmediated")).anyMatch(load -> load > 5000);
        assertThat(loads(result, "mediated")).allMatch(load -> load <= 3000);
        assertThat(loads(result, "secondCrowd")).allMatch(load -> load <= 3000);
        assertThat(result.at("/tolls/17h").doubleValue()).isBetween(2.0, 3.5);
        assertThat(result.at("/tolls/05h").doubleValue()).isZero();
    }

    @Test
    void splittingTheBudgetWidensTheMarginUntilNoRoomIsLeft() {
        double yearly = margin(CO_OP);

        assertThat(yearly).isBetween(500.0, 700.0);
        assertThat(margin(CO_OP, "--epsilon", 0.25)).isBetween(2 * yearly, 3000.0);
        assertThat(margin(CO_OP, "--epsilon", 0.0833)).isGreaterThan(3000);
    }

    @Test
    void aStandingBillboardTellsAPatientCarToWait() throws IOException {
        Path billboard = folder.resolve("billboard.json");
        Path car = Files.writeString(folder.resolve("car.json"), """
                {"weight": 7, "sensitivity": 14, "allowed": ["19h", "21h", "23h"], "values": {"21h": -2, "23h": -4}}""");
        simulate(CO_OP, "--billboard", billboard);

        JsonNode advice = Run.of("advise", CO_OP.resolve(SESSION), billboard, car, "--json")
                .json();

        assertThat(advice.get("action").asString()).isIn("21h", "23h");
    }

    @Test
    void moreToleranceBuysAQuieterGate() {
        double before = Double.POSITIVE_INFINITY;
        for (int tolerance : List.of(0, 4, 8)) {
            JsonNode mediated = simulate(FESTIVAL, "--tolerance", tolerance).get("mediated");
            double atGate = mediated.get("actions").properties().stream()
                    .filter(entry -> entry.getKey().startsWith("C "))
                    .mapToDouble(entry -> entry.getValue().doubleValue())
                    .sum();

            assertThat(atGate).isEqualTo(mediated.get("loss").doubleValue()).isLessThan(0.8 * before);
            assertThat(mediated.get("maxRegret").doubleValue()).isLessThan(tolerance + 2);
            before = atGate;
        }
    }

    @Test
    void theNextDayKeepsTheGateQuietWithRougherAdvice() {
        JsonNode result = simulate(FESTIVAL, "--second-crowd", FESTIVAL.resolve("next-day.csv"));
        JsonNode alone = simulateFiles(FESTIVAL.resolve(SESSION), FESTIVAL.resolve("next-day.csv"));

        assertThat(result.at("/secondCrowd/loss").doubleValue())
                .isLessThan(0.8 * alone.at("/equilibrium/loss").doubleValue());
        assertThat(result.at("/secondCrowd/meanRegret").doubleValue())
                .isGreaterThan(alone.at("/mediated/meanRegret").doubleValue())
                .isLessThan(alone.at("/unmediated/meanRegret").doubleValue());
    }

    private Path edited(Path file, String pattern, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve(file.getFileName()), Files.readString(file).replaceAll(pattern, replacement));
    }

    private static String bookingOf(String ref, Path suggestions) throws IOException {
        return Files.readAllLines(suggestions).stream()
                .filter(line -> line.startsWith(ref + ","))
                .findFirst()
                .orElseThrow()
                .split(",")[2];
    }

    private static List<Double> loads(JsonNode result, String column) {
        return result.get(column)
                .get("aggregator")
                .valueStream()
                .map(JsonNode::doubleValue)
                .toList();
    }

    private static double margin(Path example, Object... flags) {
        return run(List.of("plan", example.resolve(SESSION)), flags)
                .at("/parameters/capacityMargin")
                .doubleValue();
    }

    private static JsonNode simulate(Path example, Object... flags) {
        return simulateFiles(example.resolve(SESSION), example.resolve(PLAYERS), flags);
    }

    private static JsonNode simulateFiles(Path session, Path players, Object... flags) {
        return run(List.of("simulate", session, players), flags);
    }

    private static JsonNode run(List<Object> command, Object... flags) {
        return Run.of(Stream.of(command, Arrays.asList(flags), List.of("--json"))
                        .flatMap(List::stream)
                        .toArray())
                .json();
    }
}
