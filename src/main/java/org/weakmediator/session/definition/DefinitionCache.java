package org.weakmediator.session.definition;

import org.springframework.stereotype.Component;
import org.weakmediator.engine.Adviser;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.json.Json;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.StoredDocument;
import org.weakmediator.session.limits.HeapBudget;

/** Gives each session's parsed {@link SessionDefinition}, and its parsed billboard, from a cache. */
@Component
public final class DefinitionCache {
    /** The bytes that a parsed signal holds for each byte of its JSON: a price of two characters becomes a long. */
    private static final int SIGNAL_BYTES_PER_BYTE = 4;

    private final ParsedDocuments documents;

    private record ParsedBillboard(Adviser adviser, long bytes) implements ParsedDocuments.Parsed {}

    DefinitionCache(SessionStore store, HeapBudget budget) {
        documents = new ParsedDocuments(store, budget);
    }

    public SessionEngine engineOf(String id) {
        return of(id).engine();
    }

    public SessionDefinition of(String id) {
        return (SessionDefinition)
                documents.get(new ParsedDocuments.Key(id, StoredDocument.Part.BODY), SessionDefinition::parse);
    }

    /** What advises from a session's billboard. The caller must have checked that it may be shown. */
    public Adviser adviserOf(String id) {
        SessionDefinition definition = of(id);
        ParsedDocuments.Parsed parsed = documents.get(
                new ParsedDocuments.Key(id, StoredDocument.Part.BILLBOARD),
                json -> new ParsedBillboard(
                        definition.engine().adviser(Json.MAPPER.readTree(json)),
                        (long) SIGNAL_BYTES_PER_BYTE * json.length + definition.bytes()));
        return ((ParsedBillboard) parsed).adviser;
    }

    public void remember(String id, SessionDefinition definition) {
        documents.put(new ParsedDocuments.Key(id, StoredDocument.Part.BODY), definition);
    }

    public void forget(String id) {
        documents.forget(id);
    }
}
