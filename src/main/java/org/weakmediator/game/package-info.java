/** Games, players' types, crowds and regret, as the library offers them. Nothing under it knows any mechanism. */
@NullMarked
package org.weakmediator.game;

import org.jspecify.annotations.NullMarked;
