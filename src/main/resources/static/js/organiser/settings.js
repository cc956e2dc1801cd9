// Keeps the controls for a session's name, seats, ε, mechanism, objective and enrolment in step with its JSON.
import {byId} from '../dom.js';
import {hasTotalCost} from '../kinds/kind.js';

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
    byId('tolerance').value = body.tolerance ?? '';
    showEpsilon(body);
    showObjective(body);
  }
}

/** Copies one control into the body, and returns it. An empty control leaves its field out. */
export function readSettings(body, id) {
  const control = byId(id);
  const parent = id === 'epsilon' ? (body.privacy = {...body.privacy}) : body;
  if (id === 'total-cost') {
    chooseTotalCost(body, control.checked);
  } else if (control.value === '') {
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
  showObjective(body);
  const {game, ...settings} = body;
  return game === undefined ? settings : {...settings, game};
}

/** Whether the body's mechanism takes the objective. With no mechanism named, the server picks one that does. */
function takes({mechanism}, objective) {
  if (objective?.totalCost) {
    return [undefined, 'tatonnement', 'bestresponse'].includes(mechanism);
  }
  if (objective?.loss) {
    return [undefined, 'presl', 'npresl', 'tatonnement', 'bestresponse'].includes(mechanism);
  }
  return objective?.quality === undefined ? ['presl', 'npresl'].includes(mechanism ?? 'presl') : mechanism === 'pselect';
}

function fitObjective(body) {
  const objective = body.objective ?? setAside;
  if (!takes(body, objective)) {
    setAside = objective;
    delete body.objective;
  } else if (objective && !body.objective) {
    setAside = undefined;
    body.objective = objective;
  }
}

/** Ticking the box sets any other objective aside. Unticking brings that back, or else drops the tolerance, which would be spent for nothing. */
function chooseTotalCost(body, wanted) {
  if (wanted) {
    setAside = body.objective ?? setAside;
    body.objective = {totalCost: true};
  } else {
    delete body.objective;
    fitObjective(body);
    if (!body.objective) {
      delete body.tolerance;
      byId('tolerance').value = '';
    }
  }
}

function showObjective(body) {
  const chosen = Boolean(body.objective?.totalCost);
  byId('total-cost').checked = chosen;
  byId('total-cost-field').hidden = !chosen && !(hasTotalCost(body.game) && takes(body, {totalCost: true}));
  byId('tolerance-field').hidden = !chosen && !body.objective?.loss && !body.tolerance && document.activeElement !== byId('tolerance');
}

function showEpsilon(body) {
  byId('epsilon').disabled = !isPrivate(body);
  byId('epsilon').value = isPrivate(body) ? body.privacy?.epsilon ?? 1 : '';
}
