// Shows a session's public result: its headline figures and charts. Both pages use it.
import {boundCovers, capacitiesOf, overCapacityWarning} from './capacities.js';
import {h} from './dom.js';
import {tiles} from './figures.js';
import {kindOf} from './kinds/kind.js';
import {number, percent, withConfidence} from './words.js';

export function billboardView(billboard, session) {
  return [
    h('h2', {}, 'The billboard'),
    billboard.outcome === 'fallback' && h('p', {class: 'notice'}, billboard.private
      ? 'The search found no equilibrium, so the suggestions answer a default guess about the crowd. They may be poor advice.'
      : 'No exact equilibrium was found, and this game may have none. The suggestions are the best that were seen.'),
    overCapacityWarning(session.game, billboard),
    billboard.aggregator
      ? [h('p', {class: 'muted'}, 'The public result, the same for the organiser and every player.'), headlines(billboard, session), charts(billboard, session.game)]
      : h('p', {}, `${billboard.mechanism} is not private, so it publishes no figures about the crowd. Each player has her suggestion.`),
  ];
}

/** Privacy blurs the count of players, which matters in a small crowd. */
const slackNote = ({slack}) => slack ? ` The count may be short by up to ${number(slack)} players.` : '';

const stakesNote = ({tolls}) => `The most that the crowd could have changed for a player${tolls ? ', apart from tolls and full places' : ''}.`;

function headlines(billboard, {game, plan}) {
  const {certificate, spent} = billboard;
  const {mostPlayers} = certificate;
  const unit = game.unit;
  return tiles([
    {label: 'Certified regret', value: certificate.regretBound, unit, atMost: true,
      note: `No player gains more by switching${withConfidence(certificate)}.${boundCovers(game, plan)}`},
    mostPlayers && {label: 'For most players', value: mostPlayers.regretBound, unit, atMost: true,
      note: `At least about ${percent(mostPlayers.share)} of players gain no more than this by switching.${slackNote(mostPlayers)}`},
    {label: 'Stakes', value: plan.stakes, unit, note: kindOf(game).stakesNote?.(game) ?? stakesNote(billboard)},
    spent
      ? {label: 'Privacy spent', value: `ε = ${number(spent.epsilon)}`, note: `With δ = ${number(spent.delta)}, for all of the result.`}
      : {label: 'Privacy', value: 'None', note: 'These figures are exact, and can give reports away.'},
    ...kindOf(game).headlines?.(game, billboard) ?? [],
  ]);
}

function charts(billboard, game) {
  const {aggregator, radius, certificate, spent, tolls, overCapacity} = billboard;
  const capacities = capacitiesOf(game);
  const over = new Set(overCapacity);
  const bars = Object.entries(aggregator).map(([name, value]) => ({name, value, low: value - radius[name], high: value + radius[name],
    ...capacities.has(name) && {capacity: capacities.get(name), toll: tolls[name], over: over.has(name)}}));
  const noise = spent ? `Noise hides each player. The true figures lie within the ± margins${withConfidence(certificate)}.` : 'These figures are exact.';
  return kindOf(game).charts(game, {bars, noise}, billboard);
}
