// The player's result card: what she sees while she waits, and then her suggestion or why she has none.
import {boundCovers} from '../capacities.js';
import {h} from '../dom.js';
import {kindOf} from '../kinds/kind.js';
import {amount, moment, withConfidence} from '../words.js';

/** @param change reopens the form; left out once the session is closed */
export function waitingView({status, closesAt, publishAt}, report, change) {
  if (status === 'solving') {
    return [h('h2', {}, 'The session has closed'),
      h('p', {}, publishAt ? `The result appears here on ${moment(publishAt)}.` : 'The result appears here as soon as it is ready.')];
  }
  const when = closesAt ? `The session closes on ${moment(closesAt)}.` : 'The organiser has not closed the session yet.';
  return [
    h('h2', {}, report.optOut ? 'You have opted out' : 'Your report is in'),
    h('p', {}, when, report.optOut ? ' You will get no suggestion.' : ' Your suggestion will appear here, so keep this page open or come back to it.'),
    h('button', {id: 'change', type: 'button', onclick: change}, 'Change my answer'),
  ];
}

export function outcomeView({game, plan, failureReason}, billboard, suggestion) {
  if (!billboard) {
    return [h('h2', {}, 'The session failed'), h('p', {}, `There are no suggestions, and the reports have been erased. ${failureReason ?? ''}`)];
  }
  if (suggestion?.action == null) {
    return [h('h2', {}, 'No suggestion'), h('p', {}, suggestion
      ? 'You opted out or sent no report, so the choice is all yours.'
      : 'The session is over, and this browser holds no seat in it. If you took part elsewhere, open your private link.')];
  }
  const bound = boundInWords(game, suggestion, billboard);
  return [
    h('h2', {}, 'Your suggestion'),
    h('p', {id: 'suggestion', class: 'suggestion'}, kindOf(game).suggestion(game, suggestion)),
    kindOf(game).suggestionDetails?.(game, suggestion, billboard),
    bound && h('p', {id: 'bound'}, `If the others follow theirs, ${bound}.${boundCovers(game, plan)}`),
    h('p', {class: 'muted'}, 'You are free to ignore it.'),
  ];
}

/** Her own bound, or else the certificate's, which is for the worst type. Nothing if there is neither. */
function boundInWords(game, {regretBound}, {certificate}) {
  const sure = certificate ? withConfidence(certificate) : '';
  if (regretBound == null) {
    return certificate && `no other choice is more than ${amount(certificate.regretBound, game)} better for you${sure}`;
  }
  return regretBound > 0 ? `switching could gain you at most ${amount(regretBound, game)}${sure}` : `no other choice is better for you${sure}`;
}
