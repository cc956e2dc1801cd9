package org.weakmediator.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.internal.network.ShortestPaths;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Suggestions;
import org.weakmediator.trial.Roads;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.node.ObjectNode;

/**
 * Runs on a generated network of Chicago's size, or on the session.json and players.ndjson that {@code import} wrote to
 * the folder that BENCHMARK_ROADS names.
 */
@State(Scope.Benchmark)
public class NetworkBenchmark {
    private Mediator mediator;
    private Crowd crowd;
    private NetworkGame game;
    private double[] costs;

    @Setup
    public void load() throws IOException {
        String folder = System.getenv("BENCHMARK_ROADS");
        Trial trial = folder == null ? Roads.grid(24, 387, 1_137_493, 0.6) : read(Path.of(folder));
        mediator = trial.mediator();
        crowd = trial.crowd();
        game = Roads.game(trial);
        costs = game.links().costs(mediator.suggest(crowd).regret().aggregator());
    }

    @Benchmark
    public Suggestions routes() {
        return mediator.suggest(crowd);
    }

    /** The yardstick: Dijkstra's method from every zone, with a binary heap in flat arrays, on one core. */
    @Benchmark
    public double sweep() {
        ShortestPaths paths = new ShortestPaths(game.graph());
        double sum = 0;
        for (int zone = 0; zone < game.zones().size(); zone++) {
            sum += paths.search(game.zones().node(zone), costs).distance(0);
        }
        return sum;
    }

    private static Trial read(Path folder) throws IOException {
        ObjectNode session = (ObjectNode) Json.parse(Files.readString(folder.resolve("session.json")));
        session.remove("name");
        try (Stream<String> lines = Files.lines(folder.resolve("players.ndjson"))) {
            return new Trial(
                    session,
                    lines.map(Json::parse)
                            .map(line -> new Trial.Line(
                                    line.get("type"), line.path("count").asInt(1)))
                            .toList());
        }
    }
}
