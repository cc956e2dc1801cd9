package org.weakmediator.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.weakmediator.cli.console.LocalFiles;
import org.weakmediator.cli.simulation.SessionFile;
import org.weakmediator.mechanism.Mediator;
import picocli.CommandLine.Option;
import tools.jackson.databind.node.ObjectNode;

/** The flags that change a session's settings for one command, without editing its file. */
final class SessionOverrides {
    @Option(names = "--epsilon", paramLabel = "E", description = "Use this privacy budget instead of the session's.")
    private @Nullable Double epsilon;

    @Option(names = "--mechanism", paramLabel = "NAME", description = "Use this mechanism instead of the session's.")
    private @Nullable String mechanism;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Spend up to this much regret on a better objective.")
    private @Nullable Double tolerance;

    @Option(names = "--no-objective", description = "Drop the objective, for a mechanism that takes none.")
    private boolean noObjective;

    SessionFile read(Path file) {
        return LocalFiles.read(file, in -> SessionFile.of(applyTo(SessionFile.bodyOf(LocalFiles.json(in)))));
    }

    ObjectNode applyTo(ObjectNode body) {
        if (mechanism != null) {
            body.put("mechanism", mechanism);
            if (!Mediator.isPrivate(mechanism)) {
                body.remove("privacy");
            }
        }
        if (epsilon != null) {
            (body.get("privacy") instanceof ObjectNode privacy ? privacy : body.putObject("privacy"))
                    .put("epsilon", epsilon);
        }
        if (tolerance != null) {
            body.put("tolerance", tolerance);
        }
        if (noObjective) {
            body.remove("objective");
        }
        return body;
    }
}
