package org.weakmediator.mechanism.internal.presl.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.weakmediator.game.Range;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.internal.presl.program.ColumnLayout;
import org.weakmediator.trial.PermittedByDefinition;
import org.weakmediator.trial.Referee;
import org.weakmediator.trial.Trial;
import tools.jackson.databind.JsonNode;

/** The paper's Q, with a variable for each player and permitted action, built from the referee's rules and solved by ojAlgo. */
final class PapersProgram {
    private PapersProgram() {}

    /** On the [0, 1] scale. */
    static double value(Trial trial, double tolerance, Grid grid, int[] point, long level) {
        Problem problem = trial.request().problem();
        Referee referee = new Referee(trial.session());
        ColumnLayout layout = grid.layout();
        double[] aggregator = grid.aggregator(point);
        Range losses = problem.objective().lossRange(problem.game()).times(trial.seats());
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable violation = model.addVariable().lower(0).weight(1);
        List<Expression> rows = new ArrayList<>();
        for (int axis = 0; axis < layout.axisCount(); axis++) {
            int k = layout.scale().coordinateOf(axis);
            double target = (aggregator[k] - problem.game().base(k))
                    / problem.game().aggregatorRange(k).width();
            rows.add(model.addExpression().set(violation, -1).upper(target));
            rows.add(model.addExpression().set(violation, 1).lower(target));
        }
        if (layout.hasLoss()) {
            rows.add(model.addExpression()
                    .set(violation, -1)
                    .upper(losses.low() / losses.width() + (double) level / grid.lastLevel()));
        }
        for (JsonNode type : trial.seatTypes().stream().filter(Objects::nonNull).toList()) {
            Expression addsUpToOne = model.addExpression().level(1);
            for (int action : PermittedByDefinition.actions(
                    referee, problem.game(), type, aggregator, tolerance, 1.0 / grid.steps())) {
                Variable chance = model.addVariable().lower(0);
                addsUpToOne.set(chance, 1);
                for (int row = 0; row < 2 * layout.axisCount(); row++) {
                    int k = layout.scale().coordinateOf(row / 2);
                    rows.get(row)
                            .set(
                                    chance,
                                    referee.influence(type, action)[k]
                                            / problem.game().aggregatorRange(k).width());
                }
                if (layout.hasLoss()) {
                    rows.get(rows.size() - 1).set(chance, referee.loss(type, action) / losses.width());
                }
            }
        }
        return model.minimise().getValue();
    }
}
