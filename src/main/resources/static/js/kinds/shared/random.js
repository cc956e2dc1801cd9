// Random draws for the types of made-up players.

const MOST_OPTIONS = 12;

/** The `values` of a type in a game with a list of actions. Where the list is long, it also draws a few as `allowed`. */
export function randomChoices(game, actions, plan) {
  const anyAction = () => actions[Math.floor(Math.random() * actions.length)].name;
  const allowed = actions.length > MOST_OPTIONS ? [...new Set(Array.from({length: MOST_OPTIONS}, anyAction))] : null;
  const range = game.limits?.value ?? [0, Math.min(plan.stakes, 1e9) || 1];
  return {...allowed && {allowed}, values: drawEach(allowed ?? actions.map(action => action.name), () => around(range))};
}

/** An object with one draw for each name. */
export const drawEach = (names, draw) => Object.fromEntries(names.map(name => [name, draw(name)]));

/** A number in the range, most likely near its middle. */
export function around([low, high]) {
  return Math.min(high, low + (high - low) * (Math.random() + Math.random()) / 2);
}
