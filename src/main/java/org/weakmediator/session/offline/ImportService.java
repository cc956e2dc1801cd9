package org.weakmediator.session.offline;

import java.io.IOException;
import org.springframework.stereotype.Service;
import org.weakmediator.format.roads.ImportCheck;
import org.weakmediator.format.roads.RoadImport;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.access.Tokens;
import org.weakmediator.session.definition.AdmissionControl;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import org.weakmediator.session.limits.Limits;
import org.weakmediator.session.solving.RunScheduler;
import tools.jackson.databind.node.ObjectNode;

/**
 * Makes a session body and its players from a road network's files, which come with the request. It works in memory
 * alone, since trips are reports.
 */
@Service
public final class ImportService {
    /** The heap for reading one file: its buffers, its longest line, and the lines that may stand above a header. */
    private static final int READER_BYTES = 12 << 20;

    private final AdmissionControl admission;
    private final RunScheduler scheduler;
    private final HeapBudget budget;
    private final Limits limits;
    private final LeasePool places;

    ImportService(AdmissionControl admission, RunScheduler scheduler, HeapBudget budget, Limits limits) {
        this.admission = admission;
        this.scheduler = scheduler;
        this.budget = budget;
        this.limits = limits;
        this.places = new LeasePool(limits.trials(), "other imports");
    }

    public void run(Exchange exchange) throws IOException {
        LeasePool.Lease place = places.take(Tokens.newId(), 1);
        try (place;
                HeldMemory memory = new HeldMemory(budget.solver())) {
            ImportRequest request = exchange.read(json -> {
                ImportRequest read = ImportRequest.read(json);
                memory.add(read.bytes() + READER_BYTES);
                return read;
            });
            exchange.reply(TimedRun.of(limits, scheduler, "import", run -> convert(request, memory, run)));
        }
    }

    private ObjectNode convert(ImportRequest request, HeldMemory memory, TimedRun run) {
        RoadImport imported = RoadImport.read(
                UploadedFiles.of(request.files(), limits.importSize(), run),
                request.options(),
                request.crowd(),
                new ImportLimits(admission, memory, run));
        run.check();
        ImportCheck.check(imported, RoadImport::errorInFiles);
        ObjectNode reply = Json.MAPPER.createObjectNode().put("format", imported.format());
        reply.set("session", imported.session());
        reply.putPOJO("players", imported.players().isEmpty() ? null : new PlayersText(imported));
        return imported.putNotes(imported.putCounts(reply));
    }
}
