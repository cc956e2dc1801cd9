package org.weakmediator.privacy;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One part of a budget.
 *
 * @param rho for a stage accounted in zCDP, the ρ that converts to its (ε, δ); null for a pure stage
 */
public record Stage(
        String name,
        double epsilon,
        double delta,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double rho) {
    /** Keeps shares that add up to 1 from rounding to more than the total. */
    private static final double ROUNDING = 1 - 1e-14;

    /** A stage with this share of the total ε, and no δ. */
    public static Stage pure(String name, PrivacyBudget total, double share) {
        return new Stage(name, total.epsilon() * share * ROUNDING, 0, null);
    }

    /** A stage with this share of the total ε, and all of δ. */
    public static Stage concentrated(String name, PrivacyBudget total, double share) {
        double epsilon = total.epsilon() * share * ROUNDING;
        return new Stage(name, epsilon, total.delta(), Zcdp.largestRho(epsilon, total.delta()));
    }

    double requireRho() {
        return Objects.requireNonNull(rho, "This stage is not accounted in zCDP.");
    }

    /** The most that one report moves the joint output of these stages in total variation. */
    public static double totalVariation(List<Stage> stages) {
        double unmoved = 1;
        for (Stage stage : stages) {
            unmoved *= 1 - (stage.rho == null ? Math.tanh(stage.epsilon / 2) : Math.min(1, Math.sqrt(stage.rho / 2)));
        }
        return 1 - unmoved;
    }
}
