/** Serves the hand-kept OpenAPI document and Swagger UI. */
@NullMarked
package org.weakmediator.web.openapi;

import org.jspecify.annotations.NullMarked;
