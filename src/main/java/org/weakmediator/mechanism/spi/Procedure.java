package org.weakmediator.mechanism.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.spi.Profile;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.privacy.PrivacyBudget;
import org.weakmediator.privacy.Stage;
import org.weakmediator.privacy.internal.Ledger;
import tools.jackson.databind.JsonNode;

/**
 * A mechanism that has been set up for one problem, with every parameter fixed, and is ready to run. Implement
 * {@link Private} or {@link Exact}.
 */
public sealed interface Procedure {
    /** The bounds and parameters that go into the plan. */
    Promises promises();

    /**
     * The regret bound for another number of seats and another budget, with the stakes held as they are, or null when
     * there is no bound in advance.
     *
     * @param privacy null for a mechanism that is not private
     */
    @Nullable
    Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy);

    /**
     * The parts of a {@link Plan} that the mechanism itself supplies. The bounds and parameters are as the plan
     * describes them.
     *
     * @param tooNoisy whether the crowd is too small for its budget, however gentle the curves
     * @param notes what the plan should say of this mechanism, in whole sentences
     */
    record Promises(
            @Nullable Double regretBound,
            @Nullable Double lossBound,
            @Nullable Double paperRegretBound,
            Map<String, Number> parameters,
            boolean tooNoisy,
            List<String> notes) {
        /** The promises of a mechanism that has no noise and no notes. */
        public static Promises exact(
                @Nullable Double regretBound,
                @Nullable Double lossBound,
                @Nullable Double paperRegretBound,
                Map<String, Number> parameters) {
            return new Promises(regretBound, lossBound, paperRegretBound, parameters, false, List.of());
        }
    }

    /**
     * A differentially private procedure. It reads the reports to publish a noisy <em>signal</em>, and each player's
     * suggestion then follows from that signal and her own type and seat. This is known as the billboard model.
     *
     * <p>The others' reports reach her suggestion only through the signal: {@link #read} is handed the published JSON
     * and nothing else.
     *
     * @param <P> the game's form of profile
     */
    non-sealed interface Private<P extends Profile> extends Procedure {
        /** The stages that share the budget, the certificate's included. */
        List<Stage> stages();

        /** Reads the reports and makes the signal. It must draw all its noise from the ledger. */
        Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint);

        /** The advice that a signal gives each player, from the signal's JSON as it is published. */
        Advice<P> read(JsonNode signal);

        /** The certifier that measures the suggestions. Its noise may depend on the signal, which is public by then. */
        Certifier<P> certifier(JsonNode signal);

        /** Like {@link #read}, for a signal that an earlier release may have published. */
        default Replay replay(JsonNode signal) {
            return read(signal);
        }
    }

    /**
     * What a private procedure publishes from the reports.
     *
     * @param solved false when the search found no equilibrium, so that the billboard's outcome is {@code fallback}
     * @param signal a record that is published as JSON
     */
    record Broadcast(boolean solved, Record signal) {}

    /** A procedure that is not private: it sees all reports, adds no noise and hides nothing. */
    non-sealed interface Exact extends Procedure {
        /** Chooses an action for every seat that plays. */
        Outcome solve(Crowd crowd, Checkpoint checkpoint);
    }

    /**
     * What an {@link Exact} procedure found.
     *
     * @param solved false when it found no equilibrium, so that the billboard's outcome is {@code fallback}
     * @param profile what each seat plays
     * @param published what the billboard shows of the crowd; null for nothing
     */
    record Outcome(
            boolean solved, Profile profile, @Nullable ExactFigures published) {}

    /** A profile's aggregator and its worst regret, with no noise. */
    record ExactFigures(double[] aggregator, double regret) {}
}
