/** HTTP: parse, call, render. */
@NullMarked
package org.weakmediator.web;

import org.jspecify.annotations.NullMarked;
