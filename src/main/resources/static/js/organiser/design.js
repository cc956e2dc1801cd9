// The form for a new session: picks an example, edits it and keeps its plan up to date. Controls edit the JSON text, which is what is sent.
import {post} from '../api.js';
import {attempt, byId, fill, h, say} from '../dom.js';
import {kindOf} from '../kinds/kind.js';
import {moment, nameOf} from '../words.js';
import {bodyOf, listExamples} from './examples.js';
import {planView} from './plan.js';
import {rulesView} from './rules.js';
import {sessions} from './sessions.js';
import {isPrivate, readSettings, showSettings} from './settings.js';
import {showTradeOff} from './trade-off.js';

const TYPING_PAUSE = 350;
const LONG_LIST = 20;

let operatorKey;
let chosen;
let planning = new AbortController();
let timer;

export async function showDesign() {
  const examples = await listExamples();
  const bodies = await Promise.all(examples.map(async example => ({example, text: await bodyOf(example)})));
  fill(byId('examples'), bodies.map(card));
  showMySessions();

  byId('settings').addEventListener('input', event => {
    const body = parsedBody();
    if (body) {
      byId('body').value = readable(readSettings(body, event.target.id));
    }
    planSoon();
  });
  byId('body').addEventListener('input', () => {
    showSettings(parsedBody());
    planSoon();
  });
  byId('session-file').addEventListener('change', ({target}) => attempt(target, byId('plan-error'), async () => {
    const [file] = target.files;
    const text = await file.text().finally(() => target.value = '');
    byId('examples').querySelectorAll('input').forEach(radio => radio.checked = false);
    showBody(text, `Opened from ${file.name}.`);
  }));
  byId('key-form').addEventListener('submit', event => {
    event.preventDefault();
    operatorKey = byId('key').value.trim();
    planSoon(0);
  });
  byId('create').addEventListener('click', () => attempt(byId('create'), byId('plan-error'), create));

  byId('design').hidden = false;
  choose(bodies[0]);
}

function card(entry, index) {
  const {game, mechanism = 'presl'} = JSON.parse(entry.text);
  return h('label', {class: 'example'},
    h('input', {type: 'radio', name: 'example', value: entry.example.name, checked: index === 0, onchange: () => choose(entry)}),
    entry.example.title,
    h('small', {}, `${kindOf(game).label(game)} · ${isPrivate({mechanism}) ? mechanism : 'not private'}`));
}

function showMySessions() {
  const mine = sessions.ids().map(id => ({id, ...sessions.get(id)})).sort((a, b) => b.created - a.created);
  byId('mine').hidden = mine.length === 0;
  fill(byId('my-sessions'), mine.map(entry => h('li', {},
    h('a', {href: `#${new URLSearchParams({session: entry.id})}`}, nameOf(entry), h('small', {}, ` ${moment(entry.created)}`)))));
}

function choose(entry) {
  chosen = entry;
  showBody(entry.text, entry.example.story);
}

function showBody(text, story) {
  fill(byId('rules'));
  byId('story').textContent = story;
  byId('body').value = text;
  showSettings(parsedBody());
  planSoon(0);
}

/** The editor's text as an object, or null if it is not one. It shows no error, because the server's reply explains it. */
function parsedBody() {
  try {
    const body = JSON.parse(byId('body').value);
    return body?.constructor === Object ? body : null;
  } catch {
    return null;
  }
}

/** Indented JSON that keeps short objects on one line, and each item of a long list, such as a city's links. */
function readable(value, indent = '') {
  const inner = `${indent}  `;
  if (value === null || typeof value !== 'object') {
    return JSON.stringify(value);
  }
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const parts = Array.isArray(value)
    ? value.map(item => value.length > LONG_LIST ? JSON.stringify(item) : readable(item, inner))
    : Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${readable(item, inner)}`);
  const line = parts.join(', ');
  return line.length < 70 ? open + line + close : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

const asWritten = () => ({token: operatorKey, body: byId('body').value, headers: {'Content-Type': 'application/json'}});

function planSoon(delay = TYPING_PAUSE) {
  planning.abort();
  clearTimeout(timer);
  byId('create').disabled = true;
  ['plan', 'trade-off'].forEach(id => byId(id).classList.add('stale'));
  timer = setTimeout(showPlan, delay);
}

async function showPlan() {
  planning = new AbortController();
  const {signal} = planning;
  try {
    const plan = await post('/plans', {...asWritten(), signal});
    const body = parsedBody();
    say(byId('plan-error'), null);
    byId('key-form').hidden = true;
    fill(byId('rules'), rulesView(body, plan));
    fill(byId('plan'), planView(plan, body)).classList.remove('stale');
    byId('create').disabled = false;
    const planAt = epsilon => post('/plans', {token: operatorKey, json: {...body, privacy: {...body.privacy, epsilon}}, signal});
    await showTradeOff(byId('trade-off'), plan, body.game, planAt, signal);
  } catch (failure) {
    if (!signal.aborted) {
      const needsKey = failure.status === 401 || failure.status === 403;
      byId('key-form').hidden = !needsKey;
      say(byId('plan-error'), needsKey && !operatorKey ? null : failure.message);
      fill(byId('plan'));
      byId('trade-off').hidden = true;
    }
  }
}

async function create() {
  const created = await post('/sessions', asWritten());
  const unchanged = JSON.stringify(parsedBody().game) === JSON.stringify(JSON.parse(chosen.text).game);
  sessions.update(created.id, {token: created.organiserToken, name: created.name, created: Date.now(), example: unchanged ? chosen.example : null});
  // The token goes in the link too, in case this browser blocks storage.
  location.hash = new URLSearchParams({session: created.id, token: created.organiserToken}).toString();
}
