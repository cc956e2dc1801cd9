// Runs a session again with the same people, and keeps count of the privacy that they have spent.
import {sameJson} from '../json.js';
import {NO_RUNS, withRun} from '../spending.js';
import {withoutDefaults} from './game-defaults.js';
import {seriesSpending, sessions} from './sessions.js';

/** The fields that carry over. The dates do not, since they have passed. */
const CARRIED = ['name', 'seats', 'mechanism', 'privacy', 'beta', 'tolerance', 'objective', 'absent', 'enrolment', 'keepFor', 'form', 'game'];

export const seriesOf = ({id}) => sessions.get(id).series ?? id;

/**
 * What a series has spent, or undefined if nothing is known of it. A session or draft states only the runs before it,
 * and this browser may know of later ones.
 */
export function latestSpending(series, stated) {
  const known = seriesSpending.get(series);
  return known.count > (stated?.count ?? 0) ? known : stated;
}

export const spentSoFar = session => latestSpending(seriesOf(session), withRun(session.form?.earlierRuns ?? NO_RUNS, session.plan));

/** The body of a new session like this one. */
export function bodyToRunAgain(session) {
  const body = Object.fromEntries(CARRIED.filter(field => session[field] != null).map(field => [field, session[field]]));
  // The default δ depends on the seats, which she may change.
  if (sameJson(body.privacy?.delta, Math.min(1e-6, 0.1 / session.seats))) {
    body.privacy = {epsilon: body.privacy.epsilon};
  }
  seriesSpending.update(seriesOf(session), spentSoFar(session));
  return {...body, game: withoutDefaults(body.game), form: {...body.form, earlierRuns: spentSoFar(session)}};
}

/** Counts a session that has just been created in its series. */
export function countRun(series, {form, plan}) {
  seriesSpending.update(series, withRun(latestSpending(series, form?.earlierRuns) ?? NO_RUNS, plan));
}
