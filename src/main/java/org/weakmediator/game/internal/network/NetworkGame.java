package org.weakmediator.game.internal.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Names;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.Range;
import org.weakmediator.game.internal.RowGroups;
import org.weakmediator.game.spi.Capacities;
import org.weakmediator.game.spi.OwnBounds;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.game.spi.PublishedLoads;
import org.weakmediator.game.spi.SuggestionPage;
import org.weakmediator.game.spi.TypeColumn;
import org.weakmediator.game.spi.UnlistedGame;

/**
 * A game in which each player travels between two zones of a road network, and each link's cost depends on its load.
 * Her action is a route, and her utility is minus its cost.
 *
 * <p>A type's traits are the numbers of her origin and destination among the zones, and then her weight unless it is 1.
 */
public final class NetworkGame implements UnlistedGame {
    public static final String KIND = "network";

    /** A jam is taken to add at most this many times what a trip costs in light traffic. */
    private static final double WORST_JAM = 3;

    /**
     * A trip that costs this many typical ones is taken to be one that nobody makes, such as one past a closed road.
     */
    private static final double REMOTE = 5;

    private static final double TRICKLE = 0.03;

    private final int seats;
    private final RoadGraph graph;
    private final Links links;
    private final Names nodes;
    private final Zones zones;
    private final Range weights;

    public NetworkGame(int seats, RoadGraph graph, Links links, Names nodes, Zones zones, Range weights) {
        this.seats = seats;
        this.graph = graph;
        this.links = links;
        this.nodes = nodes;
        this.zones = zones;
        this.weights = weights;
    }

    public RoadGraph graph() {
        return graph;
    }

    public Links links() {
        return links;
    }

    public Names nodes() {
        return nodes;
    }

    public Zones zones() {
        return zones;
    }

    /** The zone where her trip starts. */
    public static int origin(PlayerType type) {
        return (int) type.trait(0);
    }

    /** The zone where her trip ends. */
    public static int destination(PlayerType type) {
        return (int) type.trait(1);
    }

    /** Whether the crowd can change the link's cost, or take it past its capacity. */
    public boolean isCongestible(int link) {
        return span(link) > 0 || capacities().canBePassed(this, link);
    }

    /** The links that are {@linkplain #isCongestible congestible}, in the game's order. */
    public int[] congestibleLinks() {
        return IntStream.range(0, links.size()).filter(this::isCongestible).toArray();
    }

    @Override
    public double weight(PlayerType type) {
        return type.traits() > 2 ? type.trait(2) : 1;
    }

    @Override
    public Range weightRange() {
        return weights;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public int seats() {
        return seats;
    }

    @Override
    public Names dimensions() {
        return links.names();
    }

    @Override
    public double base(int link) {
        return links.background()[link];
    }

    @Override
    public Range influenceRange(int link) {
        return new Range(0, weights.high());
    }

    /**
     * An estimate of what a bad jam adds to the longest trip: {@link #WORST_JAM} times its cost in light traffic, where
     * each link carries an equal share of the seats. The true worst case has every seat on one road, and would come to
     * years.
     */
    @Override
    public double stakes() {
        TripCosts trips = TripCosts.of(this, links.costs(lightTraffic()));
        double longest = Math.min(trips.longest(), REMOTE * trips.typical());
        return Math.min(
                WORST_JAM * longest,
                IntStream.range(0, links.size()).mapToDouble(this::span).sum());
    }

    /**
     * An estimate of what one more driver adds to the trip of another on the same route, in light traffic: the links'
     * median rise in cost, times the most congestible links on a cheapest route.
     */
    public double costOfOneSeat() {
        double[] light = lightTraffic();
        double[] rises = Arrays.stream(congestibleLinks())
                .mapToDouble(link -> links.cost(link, light[link] + weights.high()) - links.cost(link, light[link]))
                .sorted()
                .toArray();
        double rise = rises.length == 0 ? 0 : rises[rises.length / 2];
        return Math.min(stakes(), rise * TripCosts.of(this, links.costs(light)).mostLinks());
    }

    /**
     * The scale of the costs that decide a driver's choice: what a typical trip costs on nearly empty roads, or 1 if
     * that is nothing. A trickle of traffic gives a scale to roads that cost nothing when empty. More would mislead
     * where most seats stay empty.
     */
    public double typicalTrip() {
        double trip = TripCosts.of(this, links.costs(traffic(TRICKLE))).typical();
        return trip > 1e-100 ? trip : 1;
    }

    /** The {@link #stakes}, and so an estimate too. No bound on a network uses it. */
    @Override
    public double lipschitz() {
        return stakes();
    }

    /**
     * Enough for each seat to have a route of her own, as long as the longest that is needed or is the cheapest on
     * empty roads.
     */
    @Override
    public long bytesPerSuggestion() {
        return RouteProfile.bytesPerSeat(Math.max(
                zones.mostLinksNeeded(), TripCosts.of(this, links.freeCosts()).mostSteps()));
    }

    @Override
    public TraitReader newTraitReader() {
        return new TripReader(zones, weights);
    }

    @Override
    public List<TypeColumn> traitColumns() {
        return List.of(
                TypeColumn.name(TripReader.ORIGIN, zones.names()),
                TypeColumn.name(TripReader.DESTINATION, zones.names()),
                TypeColumn.number(TripReader.WEIGHT));
    }

    @Override
    public Capacities capacities() {
        return links.capacities();
    }

    @Override
    public OwnBounds ownBounds(Profile profile, PublishedLoads published) {
        RouteBounds bounds = RouteBounds.of(this, published);
        return seat -> bounds.of(((RouteProfile) profile).playing(seat));
    }

    @Override
    public boolean hasCrowdCosts() {
        return true;
    }

    @Override
    public String aggregatorHeading() {
        return "Load";
    }

    @Override
    public RouteProfile emptyProfile() {
        return new RouteProfile(this);
    }

    @Override
    public RouteProfile unmediatedProfile(Crowd crowd) {
        return unmediatedProfile(crowd, () -> {});
    }

    @Override
    public RouteProfile unmediatedProfile(Crowd crowd, Runnable pause) {
        RouteProfile profile = emptyProfile();
        ShortestPaths paths = new ShortestPaths(graph);
        double[] costs = links.freeCosts();
        RowGroups byOrigin = rowsByOrigin(crowd);
        for (int origin = 0; origin < zones.size(); origin++) {
            pause.run();
            int[] rows = byOrigin.rows(origin);
            if (rows.length > 0) {
                paths.search(zones.node(origin), costs);
            }
            Map<Integer, int[]> routes = new HashMap<>();
            for (int row : rows) {
                int[] route = routes.computeIfAbsent(zones.node(destination(crowd.playing(row))), paths::route);
                profile.fill(crowd.firstSeat(row), crowd.count(row), route);
            }
        }
        return profile;
    }

    @Override
    public SuggestionPage openPage(byte[] stored) {
        return new RoutePage(this, stored);
    }

    /** The rows of the crowd that play, grouped by the zone where they start. */
    public RowGroups rowsByOrigin(Crowd crowd) {
        return new RowGroups(crowd, zones.size(), NetworkGame::origin);
    }

    private double[] lightTraffic() {
        return traffic(1);
    }

    /** The loads if this share of the seats were spread evenly over the links. */
    private double[] traffic(double share) {
        return Arrays.stream(links.background())
                .map(load -> load + share * weights.high() * seats / links.size())
                .toArray();
    }

    private double span(int link) {
        return links.curves()[link].valuesOver(aggregatorRange(link)).width();
    }
}
