package org.weakmediator.web.request;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.game.json.Field;
import org.weakmediator.game.json.Json;
import org.weakmediator.web.caller.CallerResolver;
import tools.jackson.databind.JsonNode;

/**
 * Binds a {@link PublicBody} to a record of whole numbers, and checks its constraints if it is marked {@code @Valid}.
 */
@Component
final class PublicBodyResolver implements HandlerMethodArgumentResolver {
    private final RequestBodyReader reader;
    private final Validator validator;

    PublicBodyResolver(RequestBodyReader reader, @Lazy Validator validator) {
        this.reader = reader;
        this.validator = validator;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(PublicBody.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        HttpServletRequest request = (HttpServletRequest) web.getNativeRequest();
        Object body = reader.report(
                request, CallerResolver.sessionId(request), json -> bind(json, parameter.getParameterType()));
        if (parameter.hasParameterAnnotation(Valid.class)) {
            Optional<ConstraintViolation<Object>> first = validator.validate(body).stream()
                    .min(Comparator.comparing(
                            violation -> violation.getPropertyPath().toString()));
            if (first.isPresent()) {
                throw InvalidInputException.invalid(
                        first.get().getPropertyPath().toString(), first.get().getMessage());
            }
        }
        return body;
    }

    /**
     * Binds the JSON to the record, after checking that each field is known and a whole number. Jackson alone would
     * take 2.5 or "2" for one, and would quote what it refuses.
     */
    private static Object bind(JsonNode json, Class<?> type) {
        Field body = Field.of(json, "");
        for (RecordComponent component : type.getRecordComponents()) {
            Field field = body.get(component.getName());
            if (field.isPresent() && !isInt(field.node())) {
                throw field.invalid(
                        ConstraintMessages.ruleOf(component.getAccessor().getAnnotations()));
            }
        }
        body.refuseUnknown();
        return Json.MAPPER.treeToValue(json, type);
    }

    private static boolean isInt(JsonNode node) {
        return node.isNumber() && node.doubleValue() == (int) node.doubleValue();
    }
}
