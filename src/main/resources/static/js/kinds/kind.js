// What the pages ask of a kind of game, and the lookup from a game to its kind.
import * as kinds from './index.js';

/**
 * The default export of a kind's script. Every member is a function whose first argument is the game, as its JSON.
 * A kind need not have a list of actions: those that do pass theirs to the helpers in shared/.
 *
 * @typedef {object} Kind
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
 * @property {(form: object) => ?string} [falseReport]
 *   How a player could win a better booking, if not by "overstating how much you mind".
 * @property {(game: object, form: object) => Array<?import('../survey.js').Part | false>} survey
 *   What a player is asked, in order. `form` is the session's, or {}. Empty entries are skipped.
 * @property {(game: object, suggestion: {action: string}, billboard: object) => Content} suggestion
 *   What a player is told to do. It is not called for a player who has no action.
 * @property {(game: object, suggestion: {action: string}, billboard: object) => Content} [suggestionDetails]
 *   What to show under that headline, such as her route.
 * @property {(game: object, type: object, billboard: object, hers: {action?: string, counted?: boolean, seats: number}) => Option[]} options
 *   What a player could do, and what each would be worth to her. Her own action is among them. `counted` says that
 *   the billboard's figures include her. A billboard with no `aggregator` gives no crowding.
 * @property {(game: object) => {worth?: string, crowding?: string}} [optionHeadings]
 *   Other words for those two parts of an option.
 * @property {(game: object, billboard: object) => number} [worstCrowding]
 *   The most that the published crowd and tolls add to any action. A regret bound that is no lower says nothing.
 * @property {(game: object, billboard: object, session: object) => object[]} [headlines]
 *   Figures to add after the billboard's common ones, in the form that `tiles` takes.
 * @property {(game: object, aggregator: {bars: object[], noise: string, loadUnit?: string}, billboard: object) => Content} charts
 *   The billboard's charts. `bars` has one bar for each coordinate of the aggregator, in the form that `barChart` takes,
 *   and `noise` is a caption that says how exact they are. A bar with a `capacity` also has its `toll`, and `over`.
 * @property {(game: object, form: object, plan: object, seats: number) => () => object} randomTypes
 *   Starts a made-up crowd. Each call of the function that it returns draws one type within the game's limits.
 */

/**
 * One part of the player's form.
 *
 * @typedef {object} Question
 * @property {Content} element What she sees, or null if there is nothing to ask.
 * @property {() => object} read Returns the fields that it adds to her type, or throws an Error to show her.
 */

/**
 * One thing that a player could do. Her utility for it is worth − crowding − toll.
 *
 * @typedef {object} Option
 * @property {string} action Its name in the API.
 * @property {string} label
 * @property {string} [called] What a sentence calls it, if not by its label.
 * @property {number} worth What it is worth to her in itself.
 * @property {number} crowding What the game's curves take off that, with the crowd.
 * @property {number} [alone] What they would take off with nobody else about.
 * @property {number} toll
 * @property {boolean} [full] Whether it has no room for her.
 * @property {boolean} [overfull] Whether the billboard says that it is over a capacity.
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
