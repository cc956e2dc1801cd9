// Markets: each player sells, holds or buys one unit of each security, at prices that a market maker sets.
import {h, table} from '../dom.js';
import {barChart} from '../figures.js';
import {amount, number} from '../words.js';
import {choices} from './shared/choices.js';
import {folded, group, numberInput} from './shared/controls.js';
import {own} from './shared/own.js';
import {around, drawEach} from './shared/random.js';

const POSITIONS = ['sell', 'hold', 'buy'];

/** @type {import('./kind.js').Kind} */
export default {
  label: () => 'market',

  rules: game => h('p', {class: 'muted'}, `Each player buys, holds or sells one unit of ${game.securities.join(' and of ')}. `
    + `A price starts at 0.5, and each buyer moves it by up to 1/${number(game.liquidity)}.`),

  planDetails: (game, {market}) => market && h('details', {},
    h('summary', {}, `The market maker can lose at most ${amount(market.makerLossBound, game)}`),
    table(['Liquidity', 'Maker\'s loss', 'Regret', 'Gain from lying'], market.tradeOff.map(row =>
      [row.liquidity, row.makerLossBound, row.regretBound, row.incentiveBound].map(x => x == null ? '–' : number(x))))),

  questions: (game, earlier) => [
    beliefs(game, earlier),
    folded('Rule out trades, or add what they are worth to you',
      choices(game, actionsOf(game), earlier, {leaveOut: 'Leave out what the trade itself wins or loses.', pickingIsOptional: true})),
  ],

  suggestion: (game, {action}) => actionsOf(game).find(({name}) => name === action).note,

  headlines: ({unit}, {makerLossBound}) => makerLossBound == null ? []
    : [{label: 'Maker\'s loss', value: makerLossBound, unit, atMost: true, note: 'The most that the market maker can lose.'}],

  charts: (game, {bars, noise}, {prices}) => [
    barChart('Prices', 'Each security pays 1 if its event happens.',
      bars.map(({name, low, high}) => ({name, value: prices[name], low: priceAt(low, game), high: priceAt(high, game)})), {span: [0, 1]}),
    barChart('Buyers less sellers', noise, bars),
  ],

  randomTypes(game) {
    const names = actionsOf(game).map(action => action.name);
    // The whole crowd leans the same way on a security, so that its price moves.
    const leanings = drawEach(game.securities, () => 0.6 * Math.random());
    // A value left out is 0, so values are drawn only where the limits rule 0 out.
    const range = game.limits?.value;
    const needsValues = range?.[0] > 0 || range?.[1] < 0;
    return () => ({
      beliefs: drawEach(game.securities, name => around([leanings[name], leanings[name] + 0.4])),
      ...needsValues && {values: drawEach(names, () => around(range))},
    });
  },
};

/** Every portfolio: one position in each security. */
function actionsOf({securities}) {
  return securities
    .reduce((held, security) => held.flatMap(start => POSITIONS.map(position => [...start, [position, security]])), [[]])
    .map(held => ({name: held.map(([position]) => position).join('-'), note: held.map(pair => pair.join(' ')).join(', ')}));
}

function priceAt(imbalance, game) {
  const x = imbalance / game.liquidity;
  return game.pricing === 'exponential' ? 1 / (1 + Math.exp(-4 * x)) : Math.min(1, Math.max(0, x + 0.5));
}

function beliefs(game, earlier) {
  const rows = game.securities.map((security, index) => {
    const value = Number((100 * (own(earlier.beliefs, security) ?? 0.5)).toPrecision(12));
    const input = numberInput({id: `belief-${index}`, min: 0, max: 100, required: true, value, oninput: () => slider.value = input.value});
    const slider = h('input', {type: 'range', min: 0, max: 100, value, tabindex: -1, 'aria-hidden': 'true', oninput: () => input.value = slider.value});
    return {security, input, element: h('div', {class: 'belief'}, h('label', {for: input.id}, security), slider, input, '%')};
  });
  return {
    element: group('How likely is each event?', 'A security pays 1 if its event happens.', rows.map(row => row.element)),
    read: () => ({beliefs: Object.fromEntries(rows.map(({security, input}) => [security, input.valueAsNumber / 100]))}),
  };
}
