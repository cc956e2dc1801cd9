// Markets: each player sells, holds or buys one unit of each security, at prices that a market maker sets.
import {h, table} from '../dom.js';
import {barChart} from '../figures.js';
import {tidy} from '../json.js';
import {own} from '../own.js';
import {amount, number, roundedUp} from '../words.js';
import {choices} from './shared/choices.js';
import {extraPart, folded, group, numberInput, requireAnswer} from './shared/controls.js';
import {listedOptions} from './shared/options.js';
import {around, drawEach} from './shared/random.js';
import {worded} from './shared/wording.js';

const POSITIONS = ['sell', 'hold', 'buy'];

/** @type {import('./kind.js').Kind} */
export default {
  rules: game => h('p', {class: 'muted'}, `Each player buys, holds or sells one unit of ${game.securities.join(' and of ')}. `
    + `A price starts at 0.5, and each buyer moves it by up to 1/${number(game.liquidity)}.`),

  planDetails: (game, {market}) => market && h('details', {},
    h('summary', {}, `The market maker can lose at most ${amount(roundedUp(market.makerLossBound), game)}`),
    table(['Liquidity', 'Maker\'s loss', 'Regret', 'Gain from lying'], market.tradeOff.map(row =>
      [row.liquidity, row.makerLossBound, row.regretBound, row.incentiveBound].map(x => x == null ? '–' : number(x))))),

  survey(game, form) {
    const extras = choices(game, form, actionsOf(game), {leaveOut: 'Leave out what the trade itself wins or loses.', optional: true});
    const said = type => Object.entries(extras.answersOf(type)).map(([id, value]) => [id.replace('values.', ''), value === null ? 'I cannot' : amount(value, game)]);
    return [beliefs(game, form), extraPart(earlier => folded('Rule out trades, or add what they are worth to you', extras.ask(earlier)), said)];
  },

  suggestion: (game, {action}) => actionsOf(game).find(({name}) => name === action).note,

  options(game, type, {aggregator}, {action, counted}) {
    const positionsOf = name => name.split('-').map(position => POSITIONS.indexOf(position) - 1);
    const held = counted ? positionsOf(action) : [];
    // Figures are taken from the price of 0.5 that an empty market has. Her own trade moves the price too.
    return listedOptions(actionsOf(game), type, ({name}) => {
      const sum = figure => positionsOf(name).reduce((total, position, i) => total + position * (figure(game.securities[i], position, i) - 0.5), 0);
      return {
        worth: sum(security => own(type.beliefs, security) ?? 0),
        crowding: aggregator ? sum((security, position, i) => priceAt(aggregator[security] + position - (held[i] ?? 0), game)) : 0,
        alone: sum((security, position) => priceAt(position, game)),
      };
    });
  },

  optionHeadings: () => ({worth: 'Worth at a price of 0.5', crowding: 'Price moves'}),

  headlines: ({unit}, {makerLossBound}) => makerLossBound == null ? []
    : [{label: 'Maker\'s loss', value: makerLossBound, unit, atMost: true, note: 'The most that the market maker can lose.'}],

  charts: (game, {bars, noise}, {prices}) => [
    barChart('Prices', 'Each security pays 1 if its event happens.',
      bars.map(({name, low, high}) => ({name, value: prices[name], low: priceAt(low, game), high: priceAt(high, game)})), {axisEnd: 1}),
    barChart('Buyers less sellers', noise, bars, {signed: true}),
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
    .map(held => ({name: held.map(([position]) => position).join('-'), note: held.map(pair => pair.join(' ')).join(', ')}))
    .map(action => ({...action, label: action.note}));
}

function priceAt(imbalance, game) {
  const x = imbalance / game.liquidity;
  return game.pricing === 'exponential' ? 1 / (1 + Math.exp(-4 * x)) : Math.min(1, Math.max(0, x + 0.5));
}

/** @returns {import('../survey.js').Part} */
function beliefs({securities}, form) {
  const asked = worded(form, 'beliefs', 'How likely is each event?');
  const idOf = security => `beliefs.${security}`;
  const typeOf = answers => ({beliefs: Object.fromEntries(securities.map(security => [security, tidy(answers[idOf(security)] / 100)]))});
  const answersOf = type => type.beliefs ? Object.fromEntries(securities.map(security => [idOf(security), tidy(100 * (own(type.beliefs, security) ?? 0))])) : {};
  function ask(earlier) {
    const rows = securities.map((security, index) => {
      const value = answersOf(earlier)[idOf(security)];
      const input = requireAnswer(numberInput({id: `belief-${index}`, name: idOf(security), min: 0, max: 100, value,
        oninput: () => slider.value = input.value}), `Say how likely ${security} is.`);
      const slider = h('input', {type: 'range', min: 0, max: 100, value, tabindex: -1, 'aria-hidden': 'true', oninput() {
        input.value = slider.value;
        input.dispatchEvent(new Event('change'));
      }});
      return {input, element: h('div', {class: 'belief'}, h('label', {for: input.id}, security), slider, input, '%')};
    });
    return {
      element: group(asked.label, 'A security pays 1 if its event happens.', rows.map(row => row.element)),
      read: () => typeOf(Object.fromEntries(rows.map(({input}) => [input.name, input.valueAsNumber]))),
    };
  }
  const fields = securities.map(security => ({id: idOf(security), question: 'beliefs', label: security, unit: '%', min: 0, max: 100}));
  return {fields, wording: [asked], typeOf, answersOf, ask};
}
