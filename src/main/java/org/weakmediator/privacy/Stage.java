package org.weakmediator.privacy;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One part of a privacy budget, which one step of a mechanism spends.
 *
 * <p>A <em>pure</em> stage has an ε alone. The others are accounted in zero-concentrated differential privacy (zCDP),
 * which adds up many small costs more tightly. Those are accounted together: the sum of their ρ converts to the sum of
 * their (ε, δ).
 *
 * @param name the step that spends it, as a plan lists it
 * @param epsilon its part of the total ε
 * @param delta its part of the total δ
 * @param rho ρ, its cost in zCDP; null for a pure stage
 */
public record Stage(
        String name,
        double epsilon,
        double delta,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double rho) {
    /** A factor just below 1, which keeps shares that add up to 1 from rounding to more than the total. */
    private static final double ROUNDING = 1 - 1e-14;

    /** A pure stage with this share, from 0 to 1, of the total ε, and no δ. */
    public static Stage pure(String name, PrivacyBudget total, double share) {
        return new Stage(name, total.epsilon() * share * ROUNDING, 0, null);
    }

    /**
     * A zCDP stage with this share, from 0 to 1, of the total ε, and all of δ, which must be above 0. Its ρ is the
     * largest found that converts to those.
     */
    public static Stage concentrated(String name, PrivacyBudget total, double share) {
        double epsilon = total.epsilon() * share * ROUNDING;
        return new Stage(name, epsilon, total.delta(), Zcdp.largestRho(epsilon, total.delta()));
    }

    /**
     * A stage with this share, from 0 to 1, of this zCDP stage's ε, δ and ρ.
     *
     * @throws NullPointerException if this stage is pure
     */
    public Stage part(String partName, double share) {
        double kept = share * ROUNDING;
        return new Stage(partName, epsilon * kept, delta * kept, requireRho() * kept);
    }

    private double requireRho() {
        return Objects.requireNonNull(rho, "This stage is not accounted in zCDP.");
    }

    /**
     * A bound, from 0 to 1, on how much one report can change the chance of any event in these stages' joint output:
     * the total variation distance. The incentive bound uses it.
     */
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
