package org.weakmediator.web.request;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record parameter to be bound from a short JSON body that holds nothing private. Unlike {@code @RequestBody},
 * it goes through {@link RequestBodyReader}, and so keeps to the server's limits and error codes.
 */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface PublicBody {}
