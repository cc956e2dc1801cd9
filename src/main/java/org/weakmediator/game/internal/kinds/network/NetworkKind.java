package org.weakmediator.game.internal.kinds.network;

import java.util.List;
import java.util.stream.Stream;
import org.weakmediator.game.internal.network.NetworkGame;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.spi.GameKind;
import org.weakmediator.game.spi.GameSize;
import org.weakmediator.game.spi.SessionGame;
import tools.jackson.databind.JsonNode;

/** The {@code network} kind of game, as docs/games/network.md describes it. */
public final class NetworkKind implements GameKind {
    @Override
    public String id() {
        return NetworkGame.KIND;
    }

    @Override
    public List<GameSize> sizes(JsonNode game) {
        JsonNode links = game.path("links");
        long nodes = links.valueStream()
                .flatMap(link -> Stream.of(link.path("from"), link.path("to")))
                .filter(JsonNode::isString)
                .distinct()
                .count();
        boolean listed = game.hasNonNull("zones");
        long zones = listed ? game.path("zones").size() : nodes;
        String zonesPath = listed ? "game.zones" : "The zones, which are all nodes unless game.zones lists some,";
        return List.of(
                GameSize.of(game, "links", GameSize.Limit.LINKS),
                GameSize.of(game, "nodes", GameSize.Limit.NODES),
                new GameSize("The nodes that game.links name", nodes, GameSize.Limit.NODES),
                new GameSize(zonesPath, zones, GameSize.Limit.ZONES),
                new GameSize(
                        "The zones times the links, which is the work of one round,",
                        zones * links.size(),
                        GameSize.Limit.ZONE_LINKS));
    }

    @Override
    public SessionGame read(Field game, int seats) {
        return NetworkReader.read(game, seats);
    }
}
