package org.weakmediator.web.request;

import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Objects;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotationUtils;
import org.weakmediator.game.InvalidInputException;

/** Turns Spring's failures to convert or validate a parameter into errors that state the rule, and never the value. */
public final class ConstraintMessages {
    private ConstraintMessages() {}

    /** The error for a parameter that breaks its constraint, or cannot be read as its type. */
    public static InvalidInputException invalid(MethodParameter parameter) {
        String name = Objects.requireNonNull(parameter.getParameterName());
        boolean flag = parameter.getParameterType() == Boolean.class;
        return InvalidInputException.invalid(
                name, flag ? "must be true or false" : ruleOf(parameter.getParameterAnnotations()));
    }

    /** The message of the first constraint among these. Each is written to give the whole rule: "must be …". */
    static String ruleOf(Annotation[] annotations) {
        return Arrays.stream(annotations)
                .filter(annotation -> annotation.annotationType().isAnnotationPresent(Constraint.class))
                .map(constraint -> String.valueOf(AnnotationUtils.getValue(constraint, "message")))
                .findFirst()
                .orElse("is not of the right type");
    }
}
