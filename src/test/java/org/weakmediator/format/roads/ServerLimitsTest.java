package org.weakmediator.format.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;
import org.weakmediator.format.roads.network.ImportNotes;
import org.weakmediator.format.roads.network.RoadLink;
import org.weakmediator.format.roads.network.RoadNetwork;
import org.weakmediator.format.roads.network.TravelTime;
import org.weakmediator.format.roads.network.Wording;
import org.weakmediator.session.limits.Limits;

/** Holds the import's copy of the server's default limits to the settings themselves. */
class ServerLimitsTest {
    private static final Limits DEFAULTS = new Binder(List.of()).bindOrCreate("mediator.limits", Limits.class);

    @Test
    void namesEachLimitThatIsPassedWithItsDefault() {
        List<RoadLink> links = IntStream.rangeClosed(0, Math.max(DEFAULTS.links(), DEFAULTS.nodes()))
                .mapToObj(i -> new RoadLink("link " + i, "n" + i, "n" + (i + 1), TravelTime.constant(1), 0))
                .toList();
        RoadNetwork network = new RoadNetwork(links, Map.of(), Set.of(), List.copyOf(RoadNetwork.nodesOf(links)));
        ImportNotes notes = new ImportNotes(Wording.COMMAND);

        ServerLimits.warnOfExcess(network, DEFAULTS.seats() + 1, notes);
        ServerLimits.warnOfSize(DEFAULTS.sessionSize().toBytes() + 1, notes);

        assertThat(Imports.text(notes.warnings()))
                .contains(
                        advice(DEFAULTS.links(), "links"),
                        advice(DEFAULTS.nodes(), "nodes"),
                        advice(DEFAULTS.zones(), "zones"),
                        advice(DEFAULTS.zoneLinks(), "zone-links"),
                        advice(DEFAULTS.seats(), "seats"),
                        advice(DEFAULTS.sessionSize().toMegabytes(), "session-size"));
    }

    @Test
    void saysNothingAtALimit() {
        ImportNotes notes = new ImportNotes(Wording.COMMAND);

        ServerLimits.warnOfSize(DEFAULTS.sessionSize().toBytes(), notes);

        assertThat(notes.warnings().sentences()).isEmpty();
    }

    private static String advice(long most, String setting) {
        return "at most " + ImportNotes.number(most) + " unless its operator raises mediator.limits." + setting + ".";
    }
}
