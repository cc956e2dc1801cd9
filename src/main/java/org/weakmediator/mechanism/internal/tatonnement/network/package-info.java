/** Tâtonnement on a road network: the rounds, their noise, the advice and its certificate. */
@NullMarked
package org.weakmediator.mechanism.internal.tatonnement.network;

import org.jspecify.annotations.NullMarked;
