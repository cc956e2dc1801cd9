// Shows a session's public result: its headline figures and charts. Both pages use it.
import {leadingBound, whyUseless} from './bounds.js';
import {boundCovers, capacitiesOf, overCapacityWarning} from './capacities.js';
import {h} from './dom.js';
import {tiles} from './figures.js';
import {kindOf} from './kinds/kind.js';
import {amount, number, percent, roundedUp, withConfidence} from './words.js';

export function billboardView(billboard, session) {
  return [
    h('h2', {}, 'The billboard: the result that everyone sees'),
    billboard.aggregator && lead(billboard, session),
    billboard.outcome === 'fallback' && h('p', {class: 'notice'}, billboard.private
      ? 'The search found no plan that suits everyone, so the suggestions answer a default guess about the crowd. They may be poor advice.'
      : 'No plan was found that nobody would leave, and this game may have none. The suggestions are the best that were seen.'),
    overCapacityWarning(session.game, billboard),
    billboard.aggregator
      ? [headlines(billboard, session), charts(billboard, session)]
      : h('p', {}, 'This session is not private, and publishes no figures about the crowd. Each player has her suggestion.'),
  ];
}

/** How good the advice is, in a sentence. */
function lead(billboard, session) {
  const {game, plan, seats, seatsTaken = seats} = session;
  const {certificate} = billboard;
  const leading = leadingBound(certificate);
  const most = leading === certificate ? null : leading;
  const {regretBound} = leading;
  const who = most ? `About ${percent(most.share)} of players` : 'Players';
  const claim = regretBound > 0
    ? `${who} can gain at most ${amount(roundedUp(regretBound), game)} by ignoring their suggestion.`
    : `${most ? `${who} can gain nothing` : 'Nobody can gain'} by ignoring a suggestion.`;
  const useless = whyUseless(regretBound, session, billboard);
  return h('p', {id: 'lead', class: 'verdict'}, h('strong', {}, claim), boundCovers(game, plan),
    most?.slack > 0 && ` For privacy, the ${percent(most.share)} may be short by up to ${number(most.slack)} players${most.slack > seatsTaken / 3 ? ', so in a crowd this small it says little' : ''}.`,
    useless
      ? [' ', h('strong', {class: 'useless'}, useless), ' The advice may still be good, and each player gets a bound of her own.']
      : billboard.private && regretBound > 0 && ' The limit allows for the worst noise, so real gains are usually far smaller.');
}

function headlines(billboard, session) {
  const {game, plan} = session;
  const {certificate, spent} = billboard;
  const {mostPlayers} = certificate;
  const bound = (label, {regretBound}, note) => {
    const useless = whyUseless(regretBound, session, billboard);
    return useless
      ? {label, value: 'Useless bound', note: `It is ${amount(roundedUp(regretBound), game)}, which is no less than the whole effect of the crowd.`}
      : {label, value: regretBound, unit: game.unit, atMost: true, note};
  };
  return tiles([
    mostPlayers && bound('For most players', mostPlayers, `What about ${percent(mostPlayers.share)} of players could gain by switching.`),
    bound('In the worst case', certificate, `What any player could gain by switching${withConfidence(certificate)}.`),
    !kindOf(game).worstCrowding && {label: 'Stakes', value: plan.stakes, unit: game.unit, note: 'The most that any crowd could have changed for a player.'},
    spent
      ? {label: 'Privacy spent', value: `ε = ${number(roundedUp(spent.epsilon))}`, note: `Smaller is more private. With δ = ${number(roundedUp(spent.delta))}, for all of the result.`}
      : {label: 'Privacy', value: 'None', note: 'These figures are exact, and can give answers away.'},
    ...kindOf(game).headlines?.(game, billboard, session) ?? [],
  ]);
}

function charts(billboard, {game, form}) {
  const {aggregator, radius, certificate, spent, tolls, overCapacity} = billboard;
  const capacities = capacitiesOf(game);
  const over = new Set(overCapacity);
  const bars = Object.entries(aggregator).map(([name, value]) => ({name, value, low: value - radius[name], high: value + radius[name],
    ...capacities.has(name) && {capacity: capacities.get(name), toll: tolls[name], over: over.has(name)}}));
  const noise = spent ? `Noise hides each player. The true figures lie within the ± margins${withConfidence(certificate)}.` : 'These figures are exact.';
  return kindOf(game).charts(game, {bars, noise, loadUnit: form?.questions?.weight?.unit}, billboard);
}
