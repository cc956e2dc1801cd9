package org.weakmediator;

import org.weakmediator.web.MediatorServer;

/** The jar's entry point. */
public final class WeakMediator {
    private WeakMediator() {}

    public static void main(String[] args) {
        MediatorServer.start(args);
    }
}
