// The player's result card: what she sees while she waits, and then her suggestion or why she has none.
import {whyUseless} from '../bounds.js';
import {boundCovers, hasCapacities} from '../capacities.js';
import {h, pairList} from '../dom.js';
import {kindOf} from '../kinds/kind.js';
import {surveyOf} from '../survey.js';
import {amount, moment, roundedUp, withConfidence} from '../words.js';

/** @param change reopens the form; left out once the session is closed */
export function waitingView({status, closesAt, publishAt}, report, change) {
  if (status === 'solving') {
    return [h('h2', {}, 'The session has closed'),
      h('p', {}, publishAt ? `The result appears here on ${moment(publishAt)}.` : 'The result appears here as soon as it is ready.')];
  }
  const when = closesAt ? `The session closes on ${moment(closesAt)}.` : 'The organiser has not closed the session yet.';
  return [
    h('h2', {}, report.optOut ? 'You have opted out' : 'Your answers are in'),
    h('p', {}, when, report.optOut ? ' You will get no suggestion.' : ' Your suggestion will appear here, so keep this page open or come back to it.'),
    h('button', {id: 'change', type: 'button', onclick: change}, 'Change my answers'),
  ];
}

export const sentView = (session, type, heading) => [h('h2', {}, heading), pairList(surveyOf(session).said(type))];

export function failureView({failureReason}) {
  return [h('h2', {}, 'The session failed'), h('p', {}, `There are no suggestions, and the answers have been erased. ${failureReason ?? ''}`)];
}

export function noSuggestionView(hasSeat, canAsk) {
  return [
    h('h2', {}, hasSeat ? 'No suggestion' : 'The session is over'),
    h('p', {}, hasSeat ? 'You opted out or sent no answers.' : 'If you took part on another device, your private link opens your suggestion.',
      canAsk ? ' You can still get advice below.' : ' It published nothing about the crowd, so it cannot advise anyone else.'),
  ];
}

export function suggestionView(session, billboard, suggestion) {
  const bound = boundInWords(session, suggestion, billboard);
  return [
    h('h2', {}, 'Your suggestion'),
    actionView(session.game, suggestion, billboard),
    bound && h('p', {id: 'bound'}, bound),
    !hasCapacities(session.game) && h('p', {class: 'muted'}, 'You are free to ignore it.'),
  ];
}

export function lateAdviceView({game}, billboard, advice, {change, forget}) {
  return [
    h('h2', {}, 'Advice after the close'),
    actionView(game, advice, billboard),
    h('p', {id: 'late-note'}, 'This comes from the published result, which does not count this request. So it has no promise',
      hasCapacities(game) ? ', and it is not a booking. If you had one, it may have been for something else.' : ', and may differ from a suggestion that you got before.'),
    h('div', {class: 'buttons'},
      h('button', {id: 'change', type: 'button', onclick: change}, 'Change my answers'),
      h('button', {type: 'button', onclick: forget}, 'Forget these answers')),
  ];
}

const actionView = (game, suggestion, billboard) => [
  h('p', {id: 'suggestion', class: 'suggestion'}, kindOf(game).suggestion(game, suggestion, billboard)),
  kindOf(game).suggestionDetails?.(game, suggestion, billboard),
];

/** Her own bound, or else the certificate's, which is for the worst type. Nothing if there is neither. */
function boundInWords(session, suggestion, billboard) {
  const {game, plan} = session;
  const {certificate} = billboard;
  const bound = suggestion.regretBound ?? certificate?.regretBound;
  if (bound == null) {
    return null;
  }
  const claim = bound > 0 ? `switching could gain you at most ${amount(roundedUp(bound), game)}` : 'no other choice is better for you';
  const useless = certificate && whyUseless(bound, session, billboard);
  return `If the others follow theirs, ${claim}${certificate ? withConfidence(certificate) : ''}.${boundCovers(game, plan)} ${useless ?? (bound > 0 && plan.private ? 'That limit allows for the worst noise.' : '')}`.trim();
}
