// What each action is worth to one player at a billboard's figures, for games with a list of actions.
import {own} from '../../own.js';

/**
 * @param effectOf gives an action's {crowding, alone, toll, full}, and its `worth` if that is more than her value for it
 * @returns {import('../kind.js').Option[]}
 */
export function listedOptions(actions, type, effectOf) {
  const allowed = type.allowed && new Set(type.allowed);
  return actions.filter(({name}) => !allowed || allowed.has(name)).map(action => {
    const {worth = 0, ...effect} = effectOf(action);
    return {action: action.name, label: action.label ?? action.name, worth: worth + (own(type.values, action.name) ?? 0), crowding: 0, toll: 0, ...effect};
  });
}

/** Whether a load would pass its capacity with so much added, even at the low end of its error margin. */
export function lacksRoom({aggregator, radius}, {name, capacity}, added) {
  return capacity != null && added > 0 && aggregator[name] - radius[name] + added > capacity * (1 + 1e-9);
}
