// The session that is being designed: where it starts from, and its saving in this browser.
import {get, idempotencyKey, sessionRoute} from '../../api.js';
import {readable, sameJson} from '../../json.js';
import {bodyOf, listExamples} from '../examples.js';
import {withoutDefaults} from '../game-defaults.js';
import {bodyToRunAgain, seriesOf} from '../rerun.js';
import {drafts, draftTrips, sessions} from '../sessions.js';
import {EMPTY_MODEL} from './builder/model.js';

/** The longest trips that are kept, in characters. They must leave the browser's storage room for tokens. */
const LONGEST_TRIPS = 1_000_000;

/**
 * @typedef {object} Draft
 * @property {string} text The session's JSON, which is what is sent.
 * @property {?object} [model] What the builder's controls hold. Null if they cannot express the game.
 * @property {string} [story] Where it came from.
 * @property {object} [example] The example that it started from, whose crowd a trial can use.
 * @property {string} [series] The series that it repeats.
 * @property {boolean} [roads] Whether it starts from a road network's files.
 */

/** @returns {Promise<Draft>} the draft that the page's link names, or else an empty one */
export async function openDraft({draft, example: name, again, start}) {
  if (draft) {
    const saved = drafts.get(draft);
    if (saved.text == null) {
      throw new Error('This browser does not hold that draft. If you created its session, it is on the home page.');
    }
    return {...saved, id: draft};
  }
  if (again) {
    const session = await get(sessionRoute(again));
    return {text: readable(bodyToRunAgain(session)), series: seriesOf(session), example: sessions.get(again).example,
      story: 'A new session like the last one. Everyone answers afresh.'};
  }
  const example = name && (await listExamples()).find(each => each.name === name);
  if (example) {
    return {text: await bodyOf(example), example, story: `${example.story} Change anything to make it yours.`};
  }
  return start === 'roads' ? {text: '{}', model: null, roads: true} : {text: '{}', model: EMPTY_MODEL};
}

/** Saves the draft, and points the page's address at it. Returns whether it will outlast a reload. */
export function saveDraft(draft, name) {
  draft.id ??= idempotencyKey();
  // An older copy must not come back in place of one that is too large to store.
  drafts.forget(draft.id);
  drafts.update(draft.id, {...draft, name, changed: Date.now()});
  history.replaceState(null, '', `#${new URLSearchParams({draft: draft.id})}`);
  return drafts.isSaved(draft.id);
}

/** Replaces the trips kept with a saved draft. Returns whether they will outlast a reload. */
export function saveTrips({id}, trips) {
  draftTrips.forget(id);
  if (!trips || trips.length > LONGEST_TRIPS || !drafts.isSaved(id)) {
    return false;
  }
  draftTrips.update(id, {trips});
  return draftTrips.isSaved(id);
}

/** The draft's example, if its game is still the example's own and so its crowd fits. */
export async function unchangedExample({example}, body) {
  return example && sameJson(...[JSON.parse(await bodyOf(example)), body].map(({game}) => withoutDefaults(game))) ? example : null;
}
