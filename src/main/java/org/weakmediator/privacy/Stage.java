package org.weakmediator.privacy;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One part of a budget.
 *
 * @param rho null for a pure stage. The stages that have one are accounted together: the sum of their ρ converts to the
 *     sum of their (ε, δ).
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

    /** A share of this zCDP stage. */
    public Stage part(String partName, double share) {
        double kept = share * ROUNDING;
        return new Stage(partName, epsilon * kept, delta * kept, requireRho() * kept);
    }

    private double requireRho() {
        return Objects.requireNonNull(rho, "This stage is not accounted in zCDP.");
    }

    /** The most that one report moves the joint output of these stages in total variation. */
    public static double totalVariation(List<Stage> stages) {
        double unmoved = 1;
        double rho = 0;
        for (Stage stage : stages) {
            if (stage.rho == null) {
                unmoved *= 1 - Math.tanh(stage.epsilon / 2);
            } else {
                rho += stage.rho;
            }
        }
        return 1 - unmoved * Math.max(0, 1 - Math.sqrt(rho / 2));
    }
}
