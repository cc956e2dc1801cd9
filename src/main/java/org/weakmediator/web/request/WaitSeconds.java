package org.weakmediator.web.request;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.PositiveOrZero;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The constraint on {@code ?wait}: how long a request may be held for its session to finish, from 0 to 60 seconds. */
@PositiveOrZero
@DecimalMax("60")
@ReportAsSingleViolation
@Constraint(validatedBy = {})
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface WaitSeconds {
    String message() default "must be a number of seconds from 0 to 60";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
