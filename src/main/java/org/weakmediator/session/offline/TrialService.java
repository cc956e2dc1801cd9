package org.weakmediator.session.offline;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.format.input.BatchSink;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.mechanism.Plan;
import org.weakmediator.privacy.Coins;
import org.weakmediator.session.access.Tokens;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.definition.SessionDefinition;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.BatchReaderMemory;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.session.solving.RunScheduler;
import org.weakmediator.simulation.Players;
import org.weakmediator.simulation.Simulation;
import org.weakmediator.simulation.TooManyPlayersException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Runs a session's mechanism on a crowd that comes with the request, and answers with the exact outcome. That is not
 * private, and need not be: it goes only to the sender, who holds the reports.
 */
@Service
public final class TrialService {
    /** The mediated crowd, the unmediated one and the equilibrium. */
    private static final int OUTCOMES = 3;

    /** The heap for a batch's parser, but for what a large game or a long line leases. */
    private static final int READER_BYTES = 768 << 10;

    private final AdmissionControl admission;
    private final RunScheduler scheduler;
    private final HeapBudget budget;
    private final Limits limits;
    private final Clock clock;
    private final LeasePool places;

    /** What is kept of a request once its body has been let go. */
    private record Trial(SessionEngine engine, Plan plan, String unit, int maxReportBytes, byte[] text) {
        InputStream players() {
            return new ByteArrayInputStream(text);
        }
    }

    TrialService(AdmissionControl admission, RunScheduler scheduler, HeapBudget budget, Limits limits, Clock clock) {
        this.admission = admission;
        this.scheduler = scheduler;
        this.budget = budget;
        this.limits = limits;
        this.clock = clock;
        this.places = new LeasePool(limits.trials(), "other trials");
    }

    public void run(Exchange exchange) throws IOException {
        LeasePool.Lease place = places.take(Tokens.newId(), 1);
        try (place;
                HeldMemory memory = new HeldMemory(budget.solver())) {
            Trial trial = exchange.read(json -> admit(json, memory));
            ObjectNode result = TimedRun.of(limits, scheduler, "simulate", run -> simulate(trial, memory, run));
            memory.releaseLast();
            exchange.reply(result);
        }
    }

    /** Checks the session as one to create, and reserves what is held until the reply has gone. */
    private Trial admit(JsonNode json, HeldMemory memory) {
        Field body = Field.of(json, "");
        Field session = body.get("session");
        Field players = body.get("players");
        body.refuseUnknown();
        if (!session.node().isObject()) {
            throw session.invalid("must be an object: the body that would create the session");
        }
        if (!players.node().isString()) {
            throw players.invalid("must be a string: the text of a CSV or NDJSON batch");
        }
        AdmissionControl.Admitted admitted = admission.admit(session.node(), clock.instant());
        SessionEngine engine = admitted.body().engine();
        byte[] text = players.node().stringValue().getBytes(StandardCharsets.UTF_8);
        long game = new SessionDefinition(Json.MAPPER.writeValueAsBytes(session.node()).length, engine).bytes();
        memory.add(text.length + game + READER_BYTES + engine.memory().outcomeBytes(OUTCOMES));
        return new Trial(engine, admitted.plan().plan(), admitted.body().unit(), admitted.maxReportBytes(), text);
    }

    private ObjectNode simulate(Trial trial, HeldMemory memory, TimedRun run) {
        Players players = readPlayers(trial, memory, run);
        ObjectNode result = new Simulation(trial.engine(), trial.plan(), players, run)
                .run(Coins.secure())
                .toJson(trial.unit());
        players.warnings().forEach(result.putArray("warnings")::add);
        return result;
    }

    /** Reads the text twice: to check it and reserve the memory for its runs, and then to keep it. */
    private Players readPlayers(Trial trial, HeldMemory memory, TimedRun run) {
        SessionEngine engine = trial.engine();
        TrialMemory needed = new TrialMemory(engine, trial.maxReportBytes());
        try (BatchReaderMemory reader = new BatchReaderMemory(
                budget.largeInputs(), Tokens.newId(), engine.memory().batchReaderBytes(), System::nanoTime)) {
            BatchSink counting = (ref, type, count) -> needed.add(type, count);
            Players.scan(trial.players(), StandardCharsets.UTF_8, engine.game(), new Paced(run, reader, counting));
            // It may wait for memory, and the runs that hold that need turns to finish.
            run.endTurn();
            memory.add(needed.bytes());
            return Players.read(
                    trial.players(),
                    StandardCharsets.UTF_8,
                    engine.game(),
                    new Paced(run, reader, (ref, type, count) -> {}));
        } catch (TooManyPlayersException full) {
            throw new RefusalException(
                    ErrorCode.SESSION_FULL,
                    "There are more players than the session's " + engine.seats()
                            + " seats. Raise seats, or send fewer players.");
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** A sink that takes turns between lines, and leases the memory for a long one. */
    private record Paced(TimedRun run, BatchReaderMemory reader, BatchSink lines) implements BatchSink {
        @Override
        public void accept(@Nullable String ref, @Nullable PlayerType type, int count) {
            run.check();
            lines.accept(ref, type, count);
        }

        @Override
        public void lineHas(long bytes) {
            reader.lineHas(bytes);
        }
    }
}
