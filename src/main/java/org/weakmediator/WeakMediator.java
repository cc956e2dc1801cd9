package org.weakmediator;

import org.weakmediator.cli.Commands;
import org.weakmediator.web.MediatorServer;

/** The jar's entry point: a command, or with none the server. */
public final class WeakMediator {
    private WeakMediator() {}

    public static void main(String[] args) {
        if (Commands.namesNoCommand(args)) {
            MediatorServer.serve(args);
        } else {
            System.exit(Commands.run(args));
        }
    }
}
