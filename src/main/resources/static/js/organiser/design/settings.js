// Keeps the controls for a session's name, seats, deadline, enrolment, objective, ε and mechanism in step with its JSON.
import {byId, h} from '../../dom.js';
import {hasTotalCost} from '../../kinds/kind.js';
import {isPrivate, MECHANISMS, mechanismInWords} from '../mechanisms.js';

/** An objective that the chosen mechanism cannot take, kept for when one that can is chosen again. */
let setAside;

/** The budget, kept while the mechanism is not private. */
let budgetSetAside;

/** @param onChange gets the id of each control that changes */
export function setUpSettings(onChange) {
  byId('mechanism').append(...MECHANISMS.map(({name}) => h('option', {value: name}, mechanismInWords(name))));
  document.querySelectorAll('[data-setting]').forEach(control => control.addEventListener('input', () => onChange(control.id)));
}

/** A copy of the body under another mechanism, with a budget only if that is private. */
export function withMechanism({privacy = budgetSetAside, ...body}, mechanism) {
  return {...body, mechanism, ...isPrivate({mechanism}) && privacy && {privacy}};
}

export function showSettings(body, {keepSetAside = false} = {}) {
  if (!keepSetAside) {
    setAside = budgetSetAside = undefined;
  }
  if (body) {
    byId('name').value = body.name ?? '';
    byId('seats').value = body.seats ?? '';
    byId('mechanism').value = body.mechanism ?? '';
    byId('enrolment').value = body.enrolment ?? 'open';
    byId('closesAt').value = localTime(body.closesAt);
    byId('tolerance').value = body.tolerance ?? '';
    showEpsilon(body);
    showObjective(body);
  }
}

/** An instant as a datetime-local control holds it, or '' if it is none. */
function localTime(instant) {
  const date = new Date(instant ?? NaN);
  return Number.isNaN(date.getTime()) ? '' : new Date(date - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

/** Copies one control into the body. An empty control leaves its field out. */
export function readSettings(body, id) {
  const control = byId(id);
  const parent = id === 'epsilon' ? (body.privacy = {...body.privacy}) : body;
  if (id === 'total-cost') {
    chooseTotalCost(body, control.checked);
  } else if (control.value === '') {
    delete parent[id];
  } else if (id === 'closesAt') {
    body.closesAt = new Date(control.value).toISOString();
  } else {
    parent[id] = control.type === 'number' ? control.valueAsNumber : control.value;
  }
  if (id === 'mechanism') {
    budgetSetAside = body.privacy ?? budgetSetAside;
    body.privacy = isPrivate(body) ? budgetSetAside : undefined;
    showEpsilon(body);
    fitObjective(body);
  }
  showObjective(body);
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
