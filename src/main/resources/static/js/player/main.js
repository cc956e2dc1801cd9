// The entry point of the player's page: takes her report, waits for the result and shows it.
import {get, sessionReader, sessionRoute} from '../api.js';
import {billboardView} from '../billboard.js';
import {hasCapacities} from '../capacities.js';
import {attempt, byId, fill, pause, say} from '../dom.js';
import {kindOf} from '../kinds/kind.js';
import {readLink} from '../links.js';
import {nameOf} from '../words.js';
import {bookingView} from './booking.js';
import {keepingView} from './keeping.js';
import {privacyView} from './privacy.js';
import {questionsFor} from './questions.js';
import {outcomeView, waitingView} from './result.js';
import {seatIn} from './seat.js';

addEventListener('hashchange', () => location.reload());

try {
  await play(readLink());
} catch (failure) {
  ['intro', 'report', 'result', 'keeping'].forEach(id => byId(id).hidden = true);
  say(byId('page-error'), failure.status === 404 ? 'There is no such session. It may have been deleted, or the link may be cut short.' : failure.message);
}

async function play(link) {
  if (!link.session) {
    throw new Error('This link is not complete. Ask the organiser for the join link.');
  }
  const route = sessionRoute(link.session);
  const readSession = sessionReader(link.session);
  let session = await readSession();
  const seat = await seatIn(link);
  document.title = `${nameOf(session)} · Weak Mediator`;
  byId('session-name').textContent = nameOf(session);
  byId('not-private').hidden = session.plan.private;
  fill(byId('booking'), bookingView(session)).hidden = !hasCapacities(session.game);
  fill(byId('privacy'), privacyView(session)).hidden = false;

  if (session.status === 'open') {
    await takeReports(session, seat);
  }
  while (session.status === 'open' || session.status === 'solving') {
    if (session.status === 'solving') {
      showResult(waitingView(session, seat.report()), session, seat);
    }
    session = await patiently(() => readSession(25));
    await pause(session.status === 'published' ? 0 : 500);
  }

  const published = session.status === 'published';
  const billboard = published ? await patiently(() => get(`${route}/billboard?signal=false`)) : null;
  const suggestion = published && seat.taken() ? await patiently(seat.suggestion) : null;
  showResult(outcomeView(session, billboard, suggestion), session, seat, {billboard, suggestion});
  if (billboard) {
    fill(byId('billboard'), billboardView(billboard, session)).hidden = false;
  }
}

async function takeReports(session, seat) {
  await seat.loadReport();
  const questions = questionsFor(session.game, seat.report()?.type ?? {});
  fill(byId('questions'), questions.elements);
  byId('intro').textContent = kindOf(session.game).intro?.(session.game) ?? byId('intro').textContent;

  function ask() {
    byId('report').hidden = false;
    byId('result').hidden = true;
    byId('report').querySelector('input').focus();
  }
  const showSent = () => showResult(waitingView(session, seat.report(), ask), session, seat);
  const send = (button, report) => attempt(button, byId('report-error'), async () => {
    await seat.send(report());
    showSent();
    byId('result').focus();
  });

  byId('report').addEventListener('submit', event => {
    event.preventDefault();
    send(byId('send'), () => ({type: questions.read()}));
  });
  byId('opt-out').addEventListener('click', () => send(byId('opt-out'), () => ({optOut: true})));

  if (seat.report()) {
    showSent();
  } else if (session.enrolment === 'invited' && !seat.invited && !seat.taken()) {
    say(byId('page-error'), 'This session is by invitation. Ask the organiser for a link of your own.');
  } else {
    byId('intro').hidden = byId('report').hidden = false;
  }
}

function showResult(view, session, seat, published) {
  byId('intro').hidden = byId('report').hidden = true;
  fill(byId('result'), view).hidden = false;
  fill(byId('keeping'), seat.taken() && keepingView(session, seat, published)).hidden = !seat.taken();
}

/** Retries a read for as long as its failure may pass, because a phone drops its connection when it sleeps. */
async function patiently(read) {
  for (;;) {
    try {
      return await read();
    } catch (failure) {
      if (!failure.passing) {
        throw failure;
      }
      await pause(3000);
    }
  }
}
