// The few words under an action's name that say what it does.
import {some} from '../../words.js';

/** The verb and the first few names in `amounts`, as in "uses bridge, tunnel". Empty if there are none. */
export function actionNote(verb, amounts) {
  const names = Object.keys(amounts ?? {});
  return names.length ? `${verb} ${some(names)}` : '';
}
