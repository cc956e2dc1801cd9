package org.weakmediator.session.enrolment;

import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

/**
 * An organiser's request for invitation codes. A field that is left out is 1.
 *
 * @param count how many codes to make
 * @param seats how many seats each code may take
 */
public record InvitationRequest(
        @Min(value = 1, message = "must be a whole number from 1 to " + Integer.MAX_VALUE) @Nullable
        Integer count,

        @Min(value = 1, message = "must be a whole number from 1 to the session's seats") @Nullable
        Integer seats) {}
