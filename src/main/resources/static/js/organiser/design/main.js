// The entry point of the page that designs a session. Every control edits the session's JSON, and each edit is planned anew.
import {attempt, byId, fill, h, onFiles, say} from '../../dom.js';
import {readable} from '../../json.js';
import {readLink} from '../../links.js';
import {spendingInWords, withRun} from '../../spending.js';
import {number} from '../../words.js';
import {termsInWords} from '../mechanisms.js';
import {countRun, latestSpending} from '../rerun.js';
import {draftTrips, forgetDraft, sessions} from '../sessions.js';
import {doubtsAbout} from './builder/doubts.js';
import {applyModel} from './builder/model.js';
import {modelOf} from './builder/recognise.js';
import {builderView} from './builder/view.js';
import {openDraft, saveDraft, saveTrips, unchangedExample} from './draft.js';
import {operatorPost, setUpOperatorKey} from './operator.js';
import {planView, proofView} from './plan.js';
import {setUpRoads} from './roads.js';
import {aimView, rulesView} from './rules.js';
import {readSettings, setUpSettings, showSettings} from './settings.js';
import {showTradeOff} from './trade-off.js';
import {trialView} from './trial.js';
import {wordingView} from './wording.js';

const TYPING_PAUSE = 350;
/** The settings that change nothing that a trial measures. */
const OUTSIDE_TRIAL = ['name', 'mechanism', 'enrolment', 'closesAt'];

/** @type {import('./draft.js').Draft} */
let draft;
let builder;
let wording;
let trial;
/** The {body, plan} that the server last accepted, while nothing has changed since. */
let planned;
/** What the builder still lacks, as an Error with the `control` to go to. */
let unfinished;
let planning = new AbortController();
let timer;

addEventListener('hashchange', () => location.reload());

try {
  draft = await openDraft(readLink());
  setUp();
} catch (failure) {
  say(byId('page-error'), failure.message);
}

function setUp() {
  builder = builderView(model => edit(body => {
    draft.model = model;
    // The example's story may no longer be true of the game.
    say(byId('story'), draft.story = null);
    rebuild(body);
    showSettings(body, {keepSetAside: true});
  }));
  wording = wordingView(change => edit(change, {keepTrial: true}));
  trial = trialView({planned: () => planned, example: body => unchangedExample(draft, body), choose(mechanism) {
    byId('mechanism').value = mechanism;
    byId('mechanism').dispatchEvent(new Event('input'));
  }});
  setUpSettings(id => edit(body => {
    readSettings(body, id);
    if (draft.model && body.game && ['total-cost', 'mechanism'].includes(id)) {
      draft.model = builder.showDiscouraged(modelOf(body)?.discourage ?? []);
    }
  }, {keepTrial: OUTSIDE_TRIAL.includes(id), keepFile: true}));
  setUpOperatorKey(() => planSoon(0));
  setUpRoads((session, trips) => {
    replaceText(readable({name: session.name, ...parsedBody(), seats: Math.max(session.seats, parsedBody()?.seats || 0), game: session.game}));
    trial.offerTrips(trips);
    return saveTrips(draft, trips);
  });
  trial.offerTrips(draftTrips.get(draft.id).trips);
  byId('body').addEventListener('input', () => replaceText(byId('body').value));
  onFiles(byId('session-file'), byId('plan-error'), async ([file]) => {
    draft.story = `Opened from ${file.name}.`;
    replaceText(await file.text());
  });
  byId('proof').addEventListener('toggle', () => drawTradeOff());
  byId('create').addEventListener('click', () => attempt(byId('create'), byId('plan-error'), create));

  byId('design').hidden = false;
  showText(draft.model === undefined ? modelOf(parsedBody()) : draft.model);
}

/** The draft's text as an object, or null if it is not one. It shows no error, because the server's reply explains it. */
function parsedBody() {
  try {
    const body = JSON.parse(draft.text);
    return body?.constructor === Object ? body : null;
  } catch {
    return null;
  }
}

/** Writes the builder's game into the body, or notes what it still lacks. */
function rebuild(body) {
  unfinished = applyModel(body, draft.model);
  builder.showUnfinished(unfinished);
}

/** Lets a control change the body. */
function edit(change, {keepTrial = false, keepFile = false} = {}) {
  const body = parsedBody();
  if (body) {
    change(body);
    const {form, game, ...settings} = body;
    draft.text = byId('body').value = readable({...settings, form, game});
    changed({keepTrial, keepFile});
    planSoon();
  }
}

/** Takes a whole new text, from the JSON editor or a file. */
function replaceText(text) {
  draft.text = text;
  const body = parsedBody();
  showText(body && !body.game ? draft.model : modelOf(body));
  changed({});
}

/** Sets every control from the draft's text. */
function showText(model) {
  const body = parsedBody();
  draft.model = model;
  unfinished = null;
  if (byId('body').value !== draft.text) {
    byId('body').value = draft.text;
  }
  say(byId('story'), draft.story);
  byId('roads').hidden = !draft.roads;
  byId('given-game').hidden = true;
  builder.show(model);
  if (model && !body?.game) {
    rebuild(body ?? {});
  }
  showSettings(body);
  wording.reset(body);
  planSoon(document.activeElement === byId('body') ? TYPING_PAUSE : 0);
}

function changed({keepTrial, keepFile}) {
  const name = parsedBody()?.name;
  byId('saved').textContent = saveDraft(draft, typeof name === 'string' ? name : undefined) ? 'Draft saved'
    : 'This browser cannot store the draft, so a reload will lose it.';
  if (!keepTrial) {
    trial.outdate({keepFile});
  }
}

const asWritten = () => ({body: draft.text, headers: {'Content-Type': 'application/json'}});

function planSoon(delay = TYPING_PAUSE) {
  planning.abort();
  clearTimeout(timer);
  planned = null;
  byId('create').disabled = byId('run-trial').disabled = byId('trial-file').disabled = true;
  byId('plan').setAttribute('aria-busy', 'true');
  timer = setTimeout(showPlan, delay);
}

/** What she must still fill in before the server can plan anything. */
function nextStep(body) {
  if (body && body.seats == null) {
    return Object.assign(new Error('Say how many people can take part.'), {control: 'seats'});
  }
  if (new Date(body?.closesAt ?? NaN) <= new Date()) {
    return Object.assign(new Error('The deadline has passed. Pick a later one, or none.'), {control: 'closesAt'});
  }
  return draft.roads && body && !body.game ? Object.assign(new Error('Upload the network\'s files.'), {control: 'road-files'}) : unfinished;
}

async function showPlan() {
  planning = new AbortController();
  const {signal} = planning;
  const body = parsedBody();
  const step = nextStep(body);
  say(byId('late-deadline'), step?.control === 'closesAt' ? step.message : null);
  fill(byId('next-step'), step && ['Still to do: ', step.message, ' ',
    h('button', {type: 'button', class: 'link', onclick: () => byId(step.control).focus()}, 'Go there')]).hidden = !step;
  try {
    const plan = step ? null : await operatorPost('/plans', {...asWritten(), signal});
    if (!signal.aborted) {
      say(byId('plan-error'), null);
      showPlanned(body, plan);
    }
  } catch (failure) {
    if (!signal.aborted) {
      say(byId('plan-error'), failure.message);
      showPlanned(body, null);
    }
  }
}

/** @param plan null if there is none */
function showPlanned(body, plan) {
  planned = plan && {body, plan};
  byId('create').disabled = byId('run-trial').disabled = byId('trial-file').disabled = !plan;
  fill(byId('plan'), plan && planView(plan, body)).removeAttribute('aria-busy');
  fill(byId('bounds'), plan && proofView(plan, body));
  byId('proof').hidden = !plan;
  byId('warning-count').textContent = plan?.warnings.length ? `, and ${plan.warnings.length === 1 ? 'a warning' : `${plan.warnings.length} warnings`}` : '';
  byId('not-ready').hidden = Boolean(plan);
  byId('given-game').hidden = !plan || Boolean(draft.model);
  fill(byId('rules'), plan && !draft.model && rulesView(body));
  fill(byId('aim'), plan && aimView(body, plan));
  say(byId('summary'), plan && `${number(body.seats)} seats. ${termsInWords(plan)}`);
  const doubts = plan && draft.model ? doubtsAbout(draft.model, body.seats) : [];
  document.querySelectorAll('.doubts').forEach(box => fill(box, doubts.map(doubt => h('p', {class: 'notice'}, doubt))));
  say(byId('spending'), plan && earlierRuns(body) && spendingInWords(withRun(earlierRuns(body), plan)));
  if (plan) {
    wording.show(body);
    trial.showChosen(plan.mechanism);
    drawTradeOff();
  }
}

/** The chart takes a plan for each ε, so it is drawn only while it can be seen. */
function drawTradeOff() {
  if (planned && byId('proof').open) {
    const {body, plan} = planned;
    const {signal} = planning;
    const planAt = epsilon => operatorPost('/plans', {json: {...body, privacy: {...body.privacy, epsilon}}, signal});
    showTradeOff(byId('trade-off'), plan, body.game, planAt, signal);
  }
}

/** Read afresh each time, since another run of the series may have been created since this draft was opened. */
const earlierRuns = body => latestSpending(draft.series, body.form?.earlierRuns);

async function create() {
  const body = parsedBody();
  const example = await unchangedExample(draft, body);
  const created = await operatorPost('/sessions', draft.series ? {json: {...body, form: {...body.form, earlierRuns: earlierRuns(body)}}} : asWritten());
  const series = draft.series ?? created.id;
  forgetDraft(draft.id);
  countRun(series, created);
  sessions.update(created.id, {token: created.organiserToken, name: created.name, created: Date.now(), example, series});
  // The token goes in the link too, in case this browser blocks storage.
  location.replace(`./#${new URLSearchParams({session: created.id, token: created.organiserToken})}`);
}
