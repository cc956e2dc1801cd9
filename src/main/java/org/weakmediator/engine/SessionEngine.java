package org.weakmediator.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.internal.PackedTypes;
import org.weakmediator.game.internal.kinds.GameKinds;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.SessionGame;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Request;
import org.weakmediator.mechanism.internal.Mechanisms;
import org.weakmediator.mechanism.internal.Solver;
import org.weakmediator.mechanism.internal.crowd.CheckpointPacer;
import org.weakmediator.mechanism.spi.Solution;
import org.weakmediator.privacy.Coins;
import org.weakmediator.privacy.PrivacyBudget;
import tools.jackson.databind.JsonNode;

/**
 * One session's game and mechanism, as the service and the commands use them: read and pack a type, estimate memory,
 * solve, and pack and show suggestions. Its callers need not know the kind of game, nor whether a suggestion is an
 * action or a route. Safe to share between threads.
 */
public final class SessionEngine {
    /** How many seats' suggestions are stored together. It is part of the stored format. */
    public static final int PAGE_SEATS = 1 << 14;

    private static final int SPARE_READERS = 2;
    private static final double NEGLIGIBLE = 1e-3;

    private final Request request;
    private final SessionGame game;
    private final MemoryEstimate memory;
    // Spare type readers. Each is as large as the game, so it is worth keeping.
    private final BlockingQueue<TypeReader> readers = new ArrayBlockingQueue<>(SPARE_READERS);

    private SessionEngine(Request request) {
        this.request = request;
        this.game = SessionGame.of(request.game()).orElseThrow();
        this.memory = new MemoryEstimate(game, Mechanisms.memory(request.mechanism(), request.problem()));
    }

    /** Reads the engine's fields of a session body, as {@link Request#read} does. */
    public static SessionEngine read(Field body) {
        return new SessionEngine(Request.read(body));
    }

    /** The lengths of the lists in a session body's game, counted before anything is built from it. */
    public static List<GameSize> sizesIn(JsonNode body) {
        return GameKinds.sizes(body.path("game"));
    }

    /**
     * The sizes that are known only once the game is built: what it implies for the mechanism, and its number of
     * actions. That can be more than its JSON lists, as a market's portfolios are.
     */
    public List<GameSize> builtSizes() {
        List<GameSize> sizes = new ArrayList<>(Mechanisms.named(mechanism()).impliedSizes(problem()));
        sizes.add(new GameSize("The game's actions", game.actions().size(), GameSize.Limit.ACTIONS));
        return sizes;
    }

    public SessionGame game() {
        return game;
    }

    public Problem problem() {
        return request.problem();
    }

    public int seats() {
        return game.seats();
    }

    /** The names of the game's actions, in order. Empty if it has too many to list. */
    public List<String> actionNames() {
        return game().actions().asList();
    }

    public String mechanism() {
        return request.mechanism();
    }

    /** The total privacy budget, or null for a session that is not private. */
    public @Nullable PrivacyBudget privacy() {
        return problem().privacy();
    }

    public MemoryEstimate memory() {
        return memory;
    }

    /** Sets the mechanism up afresh, or throws {@code UnsupportedProblemException} if it cannot take the problem. */
    public Mediator mediator() {
        return request.mediator();
    }

    /** What the mechanism promises. It throws as {@link #mediator} does. */
    public Plan plan() {
        return mediator().plan();
    }

    /** Reads one type, and holds it to the game's limits. */
    public PlayerType readType(Field type) {
        TypeReader spare = readers.poll();
        TypeReader reader = spare == null ? new TypeReader(game) : spare;
        PlayerType read = reader.read(type.node(), type.path());
        readers.offer(reader);
        return read;
    }

    /** The most bytes that {@link #packType} needs for this type. */
    public int maxPackedBytes(@Nullable PlayerType type) {
        return PackedTypes.maxBytes(game, type);
    }

    /** Writes a type, or an opt-out for null, as {@link Crowd.Builder#addPacked} reads it. */
    public void packType(@Nullable PlayerType type, ByteBuffer out) {
        PackedTypes.write(game, type, out);
    }

    /** Moves past one packed type. */
    public void skipType(ByteBuffer in) {
        PackedTypes.skip(game, in);
    }

    public Crowd.Builder newCrowd() {
        return Crowd.builder(game);
    }

    /** Runs the mechanism. Each run spends the budget again. */
    public Solution solve(Crowd reports, Coins coins, Checkpoint checkpoint) {
        return new Solver(mechanism(), problem()).solve(reports, coins, checkpoint);
    }

    /**
     * The equilibrium that {@code bestresponse} finds with no objective, to compare a result with. It is not private.
     * On a network it allows a regret of {@link #NEGLIGIBLE} times a typical trip, since the last few moves can take
     * longer than all the rest.
     */
    public Profile equilibrium(Crowd reports, Checkpoint checkpoint) {
        double tolerance = game instanceof NetworkGame network ? NEGLIGIBLE * network.typicalTrip() : 0;
        return new Solver(
                        "bestresponse",
                        Problem.of(game)
                                .withTolerance(tolerance)
                                .withAbsent(problem().absent()))
                .solve(reports, Coins.secure(), checkpoint)
                .profile();
    }

    /** The heap that finding the {@link #equilibrium} takes. */
    public MemoryEstimate equilibriumMemory() {
        return new MemoryEstimate(game, Mechanisms.memory("bestresponse", Problem.of(game)));
    }

    /**
     * Packs the suggestions of the seats that were taken, in pages of {@link #PAGE_SEATS}. A seat that opted out or
     * stayed silent gets none, and is cleared in the profile too.
     */
    public List<byte[]> packSuggestions(Solution solution, int seatsTaken, Checkpoint checkpoint) {
        Profile profile = solution.profile();
        Crowd reports = solution.advised().crowd();
        OwnBounds bounds = solution.advised().ownBounds();
        CheckpointPacer pacer = new CheckpointPacer(checkpoint);
        OwnBounds paced = seat -> {
            pacer.did(reports.maxOptions());
            return bounds.of(seat);
        };
        for (int row = 0; row < reports.rows(); row++) {
            if (!reports.reported(row)) {
                profile.clear(reports.firstSeat(row), reports.firstSeat(row) + reports.count(row));
            }
        }
        List<byte[]> pages = new ArrayList<>();
        for (int first = 0; first < seatsTaken; first += PAGE_SEATS) {
            pages.add(profile.packPage(
                    first,
                    Math.min(PAGE_SEATS, seatsTaken - first),
                    paced,
                    solution.advised().published()));
        }
        return pages;
    }

    /**
     * Refuses with {@code UnsupportedProblemException} unless the mechanism publishes a signal, from which anyone can
     * be advised.
     */
    public void requireSignal() {
        Solver.requireSignal(mechanism());
    }

    /** Reads this session's billboard, to advise players from it. */
    public Adviser adviser(JsonNode billboard) {
        return new Adviser(game, new Solver(mechanism(), problem()).stand(billboard));
    }

    /** Opens one of the pages that {@link #packSuggestions} made. */
    public SuggestionPage openSuggestions(byte[] page) {
        return game.openPage(page);
    }
}
