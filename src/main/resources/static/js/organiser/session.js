// The organiser's view of one session: follows its status, closes or deletes it, and shows its billboard.
import {get, request, sessionReader, sessionRoute} from '../api.js';
import {billboardView} from '../billboard.js';
import {attempt, byId, copyField, download, fill, h, pause, say} from '../dom.js';
import {linkTo} from '../links.js';
import {spendingInWords, withRun} from '../spending.js';
import {moment, nameOf, number} from '../words.js';
import {setUpEnrolment} from './enrolment.js';
import {termsInWords} from './mechanisms.js';
import {spentSoFar} from './rerun.js';
import {forgetSession, sessions} from './sessions.js';

const STAGES = ['open', 'solving', 'published'];
const POLL = 2000;

export async function showSession(id, token) {
  if (!token) {
    throw new Error('This browser does not hold that session\'s organiser token. Open its organiser\'s link.');
  }
  const route = sessionRoute(id);
  const readSession = sessionReader(id, token);
  let session;

  async function refresh(wait = 0) {
    const latest = await readSession(wait).catch(failure => {
      if (failure.status === 404) {
        forgetSession(id);
        byId('session').hidden = true;
        failure.message = 'This session has been deleted, or has expired.';
      }
      throw failure;
    });
    // Ignores a reply that says "open" once the session has closed, because replies can arrive out of order.
    if (!session || session.status === 'open' || latest.status !== 'open') {
      session = latest;
      showState(session);
    }
  }

  await refresh();
  sessions.update(id, {created: Date.now(), ...sessions.get(id), token, name: session.name});
  showHeading(session, token);
  setUpEnrolment(session, token, refresh);
  byId('close').addEventListener('click', () => attempt(byId('close'), byId('close-error'), async () => {
    const warning = session.seatsTaken < session.seats / 2 ? 'Most seats are still empty. ' : '';
    if (confirm(`${warning}Nobody can answer after the close, and it cannot be undone. Close now?`)) {
      await request('POST', `${route}/close`, {token});
      await refresh();
      // The button has gone, and would take the keyboard's place in the page with it.
      byId('session-name').focus();
    }
  }));
  byId('delete').addEventListener('click', () => attempt(byId('delete'), byId('delete-error'), async () => {
    if (confirm('Delete this session, with every answer and suggestion in it?')) {
      await request('DELETE', route, {token});
      forgetSession(id);
      location.assign('./');
    }
  }));

  while (session.status !== 'failed' && byId('billboard').hidden) {
    try {
      if (session.status === 'published') {
        fill(byId('billboard'), billboardView(await get(`${route}/billboard?signal=false`), session)).hidden = false;
      } else {
        await pause(session.status === 'open' ? POLL : 0);
        await refresh(session.status === 'open' ? 0 : 20);
      }
      say(byId('page-error'), null);
    } catch (failure) {
      if (!failure.passing) {
        throw failure;
      }
      say(byId('page-error'), failure.message);
      await pause(POLL);
    }
  }
}

function showHeading(session, token) {
  const {plan} = session;
  document.title = `${nameOf(session)} · Weak Mediator`;
  byId('session-name').textContent = nameOf(session);
  byId('session-terms').textContent = termsInWords(plan);
  byId('run-again').href = `design.html#${new URLSearchParams({again: session.id})}`;
  byId('spending').textContent = plan.private ? `Each run spends privacy, and a new one would add to this one's. ${spendingInWords(withRun(spentSoFar(session), plan))}` : '';
  fill(byId('organiser-link'), copyField('own-link', 'Organiser\'s link', linkTo('./', {session: session.id, token}),
    'It opens this page in another browser. Keep it to yourself: it can close and delete the session.', {secret: true}));
  byId('session').hidden = false;
  byId('session-name').focus();
}

let shownState;

function showState(session) {
  const {status, seats, seatsTaken} = session;
  const batches = sessions.get(session.id).batches ?? [];
  const state = `${status} ${seatsTaken} ${batches.length}`;
  if (state === shownState) {
    return;
  }
  shownState = state;
  for (const stage of byId('stages').children) {
    stage.classList.toggle('reached', STAGES.indexOf(stage.dataset.status) <= STAGES.indexOf(status === 'failed' ? 'solving' : status));
    stage.ariaCurrent = stage.dataset.status === status ? 'step' : null;
  }
  byId('seats-taken').textContent = number(seatsTaken);
  byId('seats-total').textContent = `of ${number(seats)} seats taken`;
  Object.assign(byId('seats-meter'), {max: seats, value: seatsTaken});
  byId('status-note').textContent = statusNote(session);
  byId('status-note').className = status === 'failed' ? 'notice error' : 'muted';
  byId('again').hidden = status === 'open' || status === 'solving';
  byId('standing').hidden = status !== 'published' || !session.plan.private;
  byId('inviting').hidden = status !== 'open' && !(status === 'published' && (session.plan.private || session.mechanism === 'bestresponse'));
  byId('inviting-heading').textContent = status === 'open' ? 'Invite players' : 'Advice for latecomers';
  byId('invite').hidden = status !== 'open' || session.enrolment !== 'invited';
  byId('open-link').hidden = !byId('invite').hidden;
  sessions.update(session.id, {closed: status !== 'open'});
  byId('close').hidden = byId('while-open').hidden = status !== 'open';

  const free = seats - seatsTaken;
  const size = byId('crowd-size');
  size.max = free;
  if (size.value === '' || size.valueAsNumber > free) {
    size.value = Math.max(0, free - Math.min(10, Math.ceil(seats / 100))) || '';
  }
  showBatches(session, batches);
}

function statusNote({status, closesAt, publishAt, failureReason}) {
  switch (status) {
    case 'open':
      return `You can see that a seat is taken, but never what it holds.${closesAt ? ` The session closes by itself on ${moment(closesAt)}.` : ''}`;
    case 'solving':
      return publishAt ? `Closed. The result appears on ${moment(publishAt)}.` : 'Closed. Working out the advice…';
    case 'published':
      return 'Each player can now read her own suggestion. Their answers have been erased.';
    default:
      return `The session failed, and its answers have been erased. ${failureReason ?? ''}`;
  }
}

function showBatches(session, batches) {
  const error = h('p', {class: 'notice error', role: 'alert', hidden: true});
  async function save({token}) {
    // The byte-order mark tells a spreadsheet that the file is UTF-8. blob() keeps it, where text() would strip it.
    const reply = await request('GET', `${sessionRoute(session.id)}/suggestions?bom=true&details=true`, {token, headers: {Accept: 'text/csv'}});
    download('suggestions.csv', await reply.blob());
  }
  fill(byId('batches'), h('h2', {}, 'Players that you added'), batches.map(batch => h('div', {class: 'batch'},
    h('span', {}, batch.label, h('small', {}, ` ${number(batch.count)} seats`)),
    session.status === 'published' && h('button', {onclick: ({target}) => attempt(target, error, () => save(batch))}, 'Save their suggestions'))),
  error).hidden = batches.length === 0;
}
