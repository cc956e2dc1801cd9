package org.weakmediator.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.separable.Footprint;
import org.weakmediator.game.internal.separable.PricedGame;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Result;
import org.weakmediator.trial.City;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.node.ObjectNode;

/** Runs on a generated city, or on the session.json and players.ndjson.gz in the folder that BENCHMARK_NETWORK names. */
@State(Scope.Benchmark)
public class TatonnementBenchmark {
    private Mediator mediator;
    private Crowd crowd;
    private int[] starts;
    private int[] links;
    private double[] amounts;
    private double[] prices;

    @Setup
    public void load() throws IOException {
        String folder = System.getenv("BENCHMARK_NETWORK");
        Trial trial = folder == null ? City.of(8, 528, 20, 683) : read(Path.of(folder));
        mediator = trial.mediator();
        crowd = trial.crowd();
        PricedGame game = (PricedGame) mediator.problem().game();
        List<Footprint> routes =
                IntStream.range(0, game.actions().size()).mapToObj(game::uses).toList();
        starts = IntStream.concat(IntStream.of(0), routes.stream().mapToInt(route -> route.dimensions().length))
                .toArray();
        Arrays.parallelPrefix(starts, Integer::sum);
        links = routes.stream()
                .flatMapToInt(route -> Arrays.stream(route.dimensions()))
                .toArray();
        amounts = routes.stream()
                .flatMapToDouble(route -> Arrays.stream(route.amounts()))
                .toArray();
        prices = new SplittableRandom(1).doubles(game.dimensions().size()).toArray();
    }

    @Benchmark
    public Result run() {
        return mediator.run(crowd);
    }

    /** The yardstick: 300 products of the route matrix, forward and back, and nothing else. */
    @Benchmark
    public double[] products() {
        double[] costs = new double[starts.length - 1];
        double[] loads = new double[prices.length];
        for (int round = 0; round < 300; round++) {
            forward(costs);
            back(costs, loads);
        }
        return loads;
    }

    private void forward(double[] costs) {
        for (int route = 0; route < costs.length; route++) {
            double cost = 0;
            for (int i = starts[route]; i < starts[route + 1]; i++) {
                cost += amounts[i] * prices[links[i]];
            }
            costs[route] = cost;
        }
    }

    private void back(double[] flows, double[] loads) {
        for (int route = 0; route < flows.length; route++) {
            double flow = flows[route];
            for (int i = starts[route]; i < starts[route + 1]; i++) {
                loads[links[i]] += amounts[i] * flow;
            }
        }
    }

    private static Trial read(Path folder) throws IOException {
        ObjectNode session = (ObjectNode) Json.parse(Files.readString(folder.resolve("session.json")));
        session.remove("name");
        InputStream players = new GZIPInputStream(Files.newInputStream(folder.resolve("players.ndjson.gz")));
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(players, StandardCharsets.UTF_8))) {
            return new Trial(
                    session,
                    lines.lines()
                            .map(Json::parse)
                            .map(line -> new Trial.Line(
                                    line.get("type"), line.path("count").asInt(1)))
                            .toList());
        }
    }
}
