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

/** A mechanism calibrated for one problem. */
public sealed interface Procedure {
    Promises promises();

    /** The regret bound for another crowd and budget, with the stakes held as they are. Null when there is none. */
    @Nullable
    Double regretBoundAt(int seats, @Nullable PrivacyBudget privacy);

    /**
     * What calibration alone decides of a {@link Plan}.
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
        /** For a mechanism with no noise and nothing to add. */
        public static Promises exact(
                @Nullable Double regretBound,
                @Nullable Double lossBound,
                @Nullable Double paperRegretBound,
                Map<String, Number> parameters) {
            return new Promises(regretBound, lossBound, paperRegretBound, parameters, false, List.of());
        }
    }

    /**
     * The billboard model. The reports reach the suggestions only through the signal: {@link #read} is handed the
     * published JSON and nothing else.
     */
    non-sealed interface Private<P extends Profile> extends Procedure {
        /** The stages that share the budget, the certificate's included. */
        List<Stage> stages();

        /** Draws all its noise from the ledger. */
        Broadcast broadcast(Crowd crowd, Ledger ledger, Checkpoint checkpoint);

        /** What the signal, as it is published, tells each player. */
        Advice<P> read(JsonNode signal);

        /** What measures the suggestions. Its noise may depend on the signal, which is public by then. */
        Certifier<P> certifier(JsonNode signal);

        /** Like {@link #read}, for a signal that an earlier release may have published. */
        default Replay replay(JsonNode signal) {
            return read(signal);
        }
    }

    /** @param signal a record that is published as JSON */
    record Broadcast(boolean solved, Record signal) {}

    /** Sees all reports and hides nothing. */
    non-sealed interface Exact extends Procedure {
        Outcome solve(Crowd crowd, Checkpoint checkpoint);
    }

    /** @param published what the billboard shows of the crowd; null for nothing */
    record Outcome(
            boolean solved, Profile profile, @Nullable ExactFigures published) {}

    /** A profile's aggregator and its worst regret, with no noise. */
    record ExactFigures(double[] aggregator, double regret) {}
}
