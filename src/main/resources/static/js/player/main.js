// The entry point of the player's page: takes her answers, waits for the result and explains it.
import {get, sessionReader, sessionRoute} from '../api.js';
import {billboardView} from '../billboard.js';
import {hasCapacities} from '../capacities.js';
import {byId, fill, h, pause, say} from '../dom.js';
import {sameJson} from '../json.js';
import {kindOf} from '../kinds/kind.js';
import {readLink} from '../links.js';
import {moment, nameOf} from '../words.js';
import {bookingView} from './booking.js';
import {explanationView} from './explanation.js';
import {hideForm, playerForm} from './form.js';
import {keepingView} from './keeping.js';
import {lateAdviser} from './late.js';
import {privacyView} from './privacy.js';
import {failureView, lateAdviceView, noSuggestionView, sentView, suggestionView, waitingView} from './result.js';
import {seatIn} from './seat.js';

const USUAL_INTRO = 'Say what suits you. When the session closes, you get a suggestion that fits what everyone else will do.';
const NO_SEAT = {
  'session-full': 'Every seat is taken, so your answers were not counted. Tell the organiser, or come back after the close for advice.',
  'invitation-used': 'This invitation has been used. If that was you, open your private link, or come back after the close for advice.',
};
const CARDS = ['result', 'explanation', 'sent', 'keeping'];

/** The form is built once, so that what she has typed outlasts the close. */
let form;

addEventListener('hashchange', () => location.reload());

try {
  await play(readLink());
} catch (failure) {
  hideForm();
  showCards({});
  say(byId('page-error'), failure.status === 404 ? 'There is no such session. It may have been deleted, or the link may be cut short.' : failure.message);
}

async function play(link) {
  if (!link.session) {
    throw new Error('This link is not complete. Ask the organiser for the join link.');
  }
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
      showWaiting(session, seat);
    }
    session = await patiently(() => readSession(25));
    await pause(session.status === 'published' ? 0 : 500);
  }

  hideForm();
  say(byId('page-error'), null);
  if (session.status !== 'published') {
    showCards({result: failureView(session)});
    return;
  }
  const billboard = await patiently(() => get(`${sessionRoute(session.id)}/billboard?signal=false`));
  const suggestion = seat.taken() ? await patiently(seat.suggestion) : null;
  if (suggestion?.action == null) {
    offerLateAdvice(session, seat, billboard);
  } else {
    showSuggestion(session, seat, billboard, suggestion, seat.report()?.type);
  }
  fill(byId('billboard'), billboardView(billboard, session)).hidden = false;
}

/** Fills the cards that are named, and hides the others. */
function showCards(views) {
  CARDS.forEach(id => fill(byId(id), views[id]).hidden = !views[id]);
}

function showWaiting(session, seat, change) {
  const type = seat.report()?.type;
  hideForm();
  showCards({
    result: waitingView(session, seat.report(), change),
    sent: type && sentView(session, type, 'What you sent'),
    keeping: seat.taken() && keepingView(session, seat),
  });
}

async function takeReports(session, seat) {
  await seat.loadReport();
  form = playerForm(session, seat.report()?.type ?? {});
  const intro = session.form?.intro || (kindOf(session.game).intro?.(session.game) ?? USUAL_INTRO);
  const deadline = session.closesAt ? `\nAnswer by ${moment(session.closesAt)}.` : '';

  async function send(report) {
    await seat.send(report).catch(failure => {
      failure.message = NO_SEAT[failure.code] ?? failure.message;
      throw failure;
    });
    showWaiting(session, seat, change);
    byId('result').focus();
  }
  function ask() {
    showCards({});
    form.show({intro: intro + deadline, button: 'Send my answers', onAnswer: type => send({type}), onOptOut: () => send({optOut: true})});
  }
  function change() {
    ask();
    form.focus();
  }

  if (seat.report()) {
    showWaiting(session, seat, change);
  } else if (session.enrolment === 'invited' && !seat.invited && !seat.taken()) {
    say(byId('page-error'), 'This session is by invitation. Ask the organiser for a link of your own.');
  } else {
    ask();
  }
}

/** @param type her answers, which a browser lacks if she sent them from another one */
function showSuggestion(session, seat, billboard, suggestion, type) {
  function askAgain() {
    form ??= playerForm(session, {});
    form.show({intro: 'Give the answers that you sent. They stay in this browser.', button: 'Explain my suggestion', onAnswer(given) {
      hideForm();
      showSuggestion(session, seat, billboard, suggestion, given);
      byId('explanation').focus();
    }});
    form.focus();
  }
  const again = h('button', {id: 'explain', type: 'button', onclick: askAgain}, 'Enter my answers again');
  const kept = seat.report()?.type;
  showCards({
    result: suggestionView(session, billboard, suggestion),
    explanation: type
      ? [explanationView(session, type, billboard, {action: suggestion.action, counted: true}), !kept && again]
      : [h('h2', {}, 'Why this one'), h('p', {}, 'The server has erased your answers, and this browser does not have them.'), again],
    sent: kept && [sentView(session, type, sameJson(type, kept) ? 'What you sent' : 'Your answers'),
      h('p', {class: 'muted'}, 'If you changed them on another device, this browser has the old ones.'), again],
    keeping: keepingView(session, seat, {billboard, suggestion}),
  });
}

function offerLateAdvice(session, seat, billboard) {
  const adviser = lateAdviser(session, seat, billboard);
  byId('booking').hidden = true;
  // That card is about answers sent for a seat. The form below says who sees these.
  byId('privacy').hidden = !seat.taken();
  const keeping = () => seat.taken() && keepingView(session, seat);

  function ask() {
    showCards({result: noSuggestionView(seat.taken(), Boolean(adviser)), keeping: keeping()});
    if (adviser) {
      form ??= playerForm(session, adviser.last().type ?? {});
      const seen = billboard.private ? 'The server sees your answers, and keeps none of them.' : 'Your answers stay in this browser.';
      form.show({intro: `Answer here for advice from the published result. ${seen}`, button: 'Get advice', async onAnswer(type) {
        await adviser.advise(type);
        showAdvice();
        byId('result').focus();
      }});
    }
  }
  function showAdvice() {
    const advice = adviser.last();
    hideForm();
    showCards({
      result: lateAdviceView(session, billboard, advice, {
        change() {
          ask();
          form.focus();
        },
        forget() {
          adviser.forget();
          location.reload();
        },
      }),
      explanation: explanationView(session, advice.type, billboard, {action: advice.action}),
      sent: sentView(session, advice.type, 'Your answers'),
      keeping: keeping(),
    });
  }

  (adviser?.last().action ? showAdvice : ask)();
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
