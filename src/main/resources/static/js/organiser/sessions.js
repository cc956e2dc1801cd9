// What this browser keeps for an organiser, in local storage.
import {memoryOf} from '../memory.js';

/** For each session made here: {token, name, created, closed, example, series, batches}. */
export const sessions = memoryOf('organiser');

/** For each session that is not created yet: {name, changed, text, model, story, example, series, roads}. */
export const drafts = memoryOf('draft');

/** For a draft made from a road network's files, their `trips` as NDJSON. They lie apart so that an edit does not store them again. */
export const draftTrips = memoryOf('trips');

/** By the id of the first session of a series, what all of them have spent. It outlasts the sessions, as the spending does. */
export const seriesSpending = memoryOf('series');

/** For each session, the `names` in the files that this browser has seated, so that a later export does not seat them again. */
export const seatedNames = memoryOf('seated');

export const forgetDraft = id => [drafts, draftTrips].forEach(memory => memory.forget(id));

export const forgetSession = id => [sessions, seatedNames].forEach(memory => memory.forget(id));
