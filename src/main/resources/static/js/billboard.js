import {h} from './dom.js';
import {barChart, tiles} from './figures.js';
import {priceAt} from './game.js';
import {number, percent, withConfidence} from './words.js';

export function billboardView(billboard, session) {
  return [
    h('h2', {}, 'The billboard'),
    billboard.outcome === 'fallback' && h('p', {class: 'notice'}, billboard.private
      ? 'The search found no equilibrium, so the suggestions answer a default guess about the crowd. They may be poor advice.'
      : 'No exact equilibrium was found, and this game may have none. The suggestions are the best that were seen.'),
    billboard.aggregator
      ? [h('p', {class: 'muted'}, 'The public result, the same for the organiser and every player.'), headlines(billboard, session), charts(billboard, session.game)]
      : h('p', {}, `${billboard.mechanism} is not private, so it publishes no figures about the crowd. Each player has her suggestion.`),
  ];
}

function headlines({certificate, spent, makerLossBound}, {game, plan}) {
  const unit = game.unit;
  return tiles([
    {label: 'Certified regret', value: certificate.regretBound, unit, atMost: true,
      note: `No player gains more by switching${withConfidence(certificate)}.`},
    {label: 'Stakes', value: plan.stakes, unit, note: 'The most that the crowd could have changed for a player.'},
    spent
      ? {label: 'Privacy spent', value: `ε = ${number(spent.epsilon)}`, note: `With δ = ${number(spent.delta)}, for all of the result.`}
      : {label: 'Privacy', value: 'None', note: 'These figures are exact, and can give reports away.'},
    makerLossBound != null && {label: 'Maker\'s loss', value: makerLossBound, unit, atMost: true, note: 'The most that the market maker can lose.'},
  ]);
}

function charts({aggregator, radius, prices, certificate, spent}, game) {
  const bars = Object.entries(aggregator).map(([name, value]) => ({name, value, low: value - radius[name], high: value + radius[name]}));
  const noise = spent ? `Noise hides each player. The true figures lie within the error bars${withConfidence(certificate)}.` : 'These figures are exact.';
  switch (game.kind) {
    case 'congestion':
      return barChart('Load on each resource', noise, bars);
    case 'anonymous':
      return barChart('Share of seats on each action', noise, bars.map(bar => ({...bar, low: share(bar.low), high: share(bar.high), value: share(bar.value)})),
        {format: percent, span: [0, 1]});
    case 'market':
      return [
        barChart('Prices', 'Each security pays 1 if its event happens.',
          bars.map(({name, low, high}) => ({name, value: prices[name], low: priceAt(low, game), high: priceAt(high, game)})), {span: [0, 1]}),
        barChart('Buyers less sellers', noise, bars),
      ];
    default:
      return barChart(game.summary ? `The ${game.summary === 'max' ? 'largest' : 'norm'} of the mean influences` : 'Mean influence of a seat', noise, bars);
  }
}

const share = x => Math.min(1, Math.max(0, x));
