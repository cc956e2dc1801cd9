// What the pages ask of a kind of game, and the lookup from a game to its kind.
import * as kinds from './index.js';

/**
 * The default export of a kind's script. Every member is a function whose first argument is the game, as its JSON.
 * A kind need not have a list of actions: those that do pass theirs to the helpers in shared/.
 *
 * @typedef {object} Kind
 * @property {(game: object) => string} label
 *   The word for the game on an example's card.
 * @property {(game: object) => boolean} [hasTotalCost]
 *   Whether the organiser is offered the objective `totalCost`. The game may be one that the server would refuse.
 * @property {(game: object) => Array<{name: string, capacity?: number}>} [resources]
 *   The coordinates of the aggregator, in a kind where they can have capacities.
 * @property {(game: object) => Content} rules
 *   The rules in brief, for the organiser. The server has already accepted the game.
 * @property {(game: object, plan: object) => Content} [planDetails]
 *   What to add at the end of the plan.
 * @property {(game: object) => string} [stakesNote]
 *   What the stakes are, if they are not the most that the crowd can change for a player.
 * @property {(game: object) => string} [intro]
 *   The sentences above the player's form, if those about choices and their worth do not fit.
 * @property {(game: object) => string} [falseReport]
 *   How a player could win a better booking, if not by "overstating your values".
 * @property {(game: object, earlier: object) => Array<?Question | false>} questions
 *   The player's form, in order. `earlier` is the type that she last sent, or {}. Empty entries are skipped.
 * @property {(game: object, suggestion: object) => Content} suggestion
 *   What a player is told to do, given the API's suggestion. It is not called for a player who has none.
 * @property {(game: object, suggestion: object, billboard: object) => Content} [suggestionDetails]
 *   What to show under that headline, such as her toll.
 * @property {(game: object, billboard: object) => object[]} [headlines]
 *   Figures to add after the billboard's common ones, in the form that `tiles` takes.
 * @property {(game: object, aggregator: {bars: object[], noise: string}, billboard: object) => Content} charts
 *   The billboard's charts. `bars` has one bar for each coordinate of the aggregator, in the form that `barChart` takes,
 *   and `noise` is a caption that says how exact they are. A bar with a `capacity` also has its `toll`, and `over`.
 * @property {(game: object, plan: object) => () => object} randomTypes
 *   Starts a made-up crowd. Each call of the function that it returns draws one type within the game's limits.
 */

/**
 * One part of the player's form.
 *
 * @typedef {object} Question
 * @property {Content} element What she sees, or null if there is nothing to ask.
 * @property {() => object} read Returns the fields that it adds to her type, or throws an Error to show her.
 */

/** @typedef {Node | string | null | false | Content[]} Content Anything that `h` takes as a child. A string stays text. */

/** Whether a game has a total cost to lower. It takes anything, since the organiser may be halfway through an edit. */
export const hasTotalCost = game => Boolean(kinds[game?.kind]?.hasTotalCost?.(game));

/** @returns {Kind} */
export function kindOf(game) {
  const kind = kinds[game.kind];
  if (!kind) {
    throw new Error(`This page cannot show a game of the kind "${game.kind}".`);
  }
  return kind;
}
