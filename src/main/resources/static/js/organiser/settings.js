// Keeps the controls for a session's name, seats, ε, mechanism and enrolment in step with its JSON.
import {byId} from '../dom.js';

export const isPrivate = body => !['bestresponse', 'npresl', 'summnash'].includes(body.mechanism);

/** An objective that the chosen mechanism cannot take, kept for when one that can is chosen again. */
let setAside;

export function showSettings(body) {
  setAside = undefined;
  if (body) {
    byId('name').value = body.name ?? '';
    byId('seats').value = body.seats ?? '';
    byId('mechanism').value = body.mechanism ?? '';
    byId('enrolment').value = body.enrolment ?? 'open';
    showEpsilon(body);
  }
}

/** Copies one control into the body, and returns it. An empty control leaves its field out. */
export function readSettings(body, id) {
  const control = byId(id);
  const parent = id === 'epsilon' ? (body.privacy = {...body.privacy}) : body;
  if (control.value === '') {
    delete parent[id];
  } else {
    parent[id] = control.type === 'number' ? control.valueAsNumber : control.value;
  }
  if (id === 'mechanism') {
    if (!isPrivate(body)) {
      delete body.privacy;
    }
    showEpsilon(body);
    fitObjective(body);
  }
  const {game, ...settings} = body;
  return game === undefined ? settings : {...settings, game};
}

function fitObjective(body) {
  const objective = body.objective ?? setAside;
  const fits = objective?.quality === undefined ? ['presl', 'npresl'].includes(body.mechanism ?? 'presl') : body.mechanism === 'pselect';
  setAside = fits ? undefined : objective;
  if (fits && objective) {
    body.objective = objective;
  } else {
    delete body.objective;
  }
}

function showEpsilon(body) {
  byId('epsilon').disabled = !isPrivate(body);
  byId('epsilon').value = isPrivate(body) ? body.privacy?.epsilon ?? 1 : '';
}
