// The mechanisms, as the organiser's pages name them.
import {number} from '../words.js';

/** In the order in which a trial runs them. */
export const MECHANISMS = [
  {name: 'tatonnement', title: 'tâtonnement', isPrivate: true, way: 'by adjusting prices'},
  {name: 'presl', title: 'PRESL', isPrivate: true, way: 'with a promise in advance'},
  {name: 'psummnash', title: 'PSummNash', isPrivate: true, way: 'for one shared quantity'},
  {name: 'pselect', title: 'PSelect', isPrivate: true, way: 'for the best quality'},
  {name: 'bestresponse', title: 'best response', isPrivate: false},
  {name: 'npresl', title: 'NPRESL', isPrivate: false},
  {name: 'summnash', title: 'SummNash', isPrivate: false},
];

export const isPrivate = body => MECHANISMS.find(({name}) => name === body.mechanism)?.isPrivate ?? true;

/** Such as "Private, by adjusting prices (tâtonnement)". */
export function mechanismInWords(mechanism) {
  const known = MECHANISMS.find(({name}) => name === mechanism);
  return known ? `${known.isPrivate ? `Private, ${known.way}` : 'Exact, not private'} (${known.title})` : mechanism;
}

/** A plan's mechanism and its ε, as a sentence. */
export const termsInWords = plan => `${mechanismInWords(plan.mechanism)}${plan.private ? `, at ε = ${number(plan.epsilon)}` : ''}.`;
