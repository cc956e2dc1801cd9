/** The controllers. {@code openapi.yaml} describes their routes. */
@NullMarked
package org.weakmediator.web.api;

import org.jspecify.annotations.NullMarked;
