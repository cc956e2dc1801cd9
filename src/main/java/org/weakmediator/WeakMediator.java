package org.weakmediator;

import org.weakmediator.cli.Commands;
import org.weakmediator.web.MediatorServer;

/**
 * The program's entry point. It runs the command-line tool if the arguments name a command, and otherwise starts the
 * HTTP server.
 */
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
