package org.weakmediator.session.results;

import org.springframework.stereotype.Service;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.PlayerType;
import org.weakmediator.game.json.Field;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;
import tools.jackson.databind.JsonNode;

/** Advises anyone from a session's published billboard. It takes no seat, stores nothing and spends no budget. */
@Service
public final class AdviceService {
    private final ResultService results;
    private final DefinitionCache definitions;
    private final LeasePool memory;

    AdviceService(ResultService results, DefinitionCache definitions, HeapBudget budget) {
        this.results = results;
        this.definitions = definitions;
        this.memory = budget.largeInputs();
    }

    /** An action for the {@code type} in this body, drawn afresh for a random seat. */
    public String advise(SessionAccess access, JsonNode json) {
        SessionEngine engine = definitions.engineOf(access.id());
        engine.requireSignal();
        results.requirePublished(access);
        Field body = Field.of(json, "");
        Field type = body.get("type");
        body.refuseUnknown();
        PlayerType read = engine.readType(type);

        LeasePool.Lease lease = memory.take(access.id(), engine.memory().onePlayerBytes());
        try (lease) {
            return definitions.adviserOf(access.id()).advise(read);
        }
    }
}
