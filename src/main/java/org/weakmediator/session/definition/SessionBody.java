package org.weakmediator.session.definition;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weakmediator.engine.SessionEngine;
import org.weakmediator.game.json.Field;
import org.weakmediator.session.Schedule;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The JSON that an organiser sends to create a session, checked and with its defaults filled in. Checks that need the
 * server's limits or the clock are left to {@link AdmissionControl}.
 */
public final class SessionBody {
    private static final Duration LONGEST_KEEP = Duration.ofDays(36_500);
    private static final int LAST_YEAR = 9999;
    private static final String OPEN_ENROLMENT =
            "Enrolment is open, so one person can take many seats. The privacy and incentive bounds"
                    + " are for one seat, and many seats together can steer the result. Set enrolment to invited to prevent it.";

    private final JsonNode json;
    private final @Nullable String name;
    private final SessionEngine engine;
    private final boolean invited;
    private final Schedule schedule;

    private SessionBody(JsonNode json) {
        this.json = json;
        Field body = Field.of(json, "");
        name = body.get("name").isPresent() ? body.get("name").text() : null;
        invited = body.get("enrolment")
                .or("open")
                .oneOf(List.of("open", "invited"))
                .equals("invited");
        Instant closesAt = instant(body.get("closesAt"));
        Instant publishAt = instant(body.get("publishAt"));
        if (closesAt != null && publishAt != null && publishAt.isBefore(closesAt)) {
            throw body.get("publishAt").invalid("must not be before closesAt");
        }
        schedule =
                new Schedule(closesAt, publishAt, duration(body.get("keepFor").or("P30D")));
        engine = SessionEngine.read(body);
        Field form = body.get("form");
        if (form.isPresent()) {
            FormRules.check(form, engine.actionNames());
        } else {
            ((ObjectNode) json).remove("form");
        }
        body.refuseUnknown();
    }

    /**
     * Checks a body, and writes its defaults into that tree.
     *
     * @throws InvalidInputException for a field that is wrong in itself
     * @throws UnsupportedProblemException for a valid body that the engine will not take
     */
    public static SessionBody read(JsonNode body) {
        return new SessionBody(body);
    }

    public SessionEngine engine() {
        return engine;
    }

    /** The body with its defaults. */
    public JsonNode json() {
        return json;
    }

    public @Nullable String name() {
        return name;
    }

    /** The game's unit; empty if it names none. */
    public String unit() {
        JsonNode unit = json.path("game").path("unit");
        return unit.isString() ? unit.stringValue() : "";
    }

    /** The engine's plan, with the warnings that the rest of the body calls for. */
    public SessionPlan plan() {
        SessionPlan plan = new SessionPlan(engine.plan(), null);
        return invited ? plan : plan.withWarning(OPEN_ENROLMENT);
    }

    public boolean invited() {
        return invited;
    }

    public Schedule schedule() {
        return schedule;
    }

    private static @Nullable Instant instant(Field field) {
        if (!field.isPresent()) {
            return null;
        }
        String rule = "must be an instant with its time zone, such as 2031-05-04T08:00:00Z";
        try {
            OffsetDateTime time = OffsetDateTime.parse(field.text());
            if (time.getYear() < 0 || time.getYear() > LAST_YEAR) {
                throw field.invalid(rule);
            }
            return time.toInstant();
        } catch (DateTimeParseException unreadable) {
            throw field.invalid(rule);
        }
    }

    private static Duration duration(Field field) {
        String rule = "must be an ISO 8601 duration from one second to 100 years, such as P30D or PT12H";
        String[] parts = field.text().toUpperCase(Locale.ROOT).split("T", 2);
        try {
            Period date = parts.length == 2 && parts[0].equals("P") ? Period.ZERO : Period.parse(parts[0]);
            Duration time = parts.length == 2 ? Duration.parse("PT" + parts[1]) : Duration.ZERO;
            Duration total = time.plusDays(365L * date.getYears() + 30L * date.getMonths() + date.getDays());
            if (parts[0].startsWith("-") || total.toSeconds() < 1 || total.compareTo(LONGEST_KEEP) > 0) {
                throw field.invalid(rule);
            }
            return total;
        } catch (DateTimeParseException | ArithmeticException unreadable) {
            throw field.invalid(rule);
        }
    }
}
