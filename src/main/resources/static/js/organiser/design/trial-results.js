// Shows a trial's results: the recommendation, a card for each way, and the crowd with and without advice.
import {leadingBound, whyUseless} from '../../bounds.js';
import {capacitiesOf, exceeds} from '../../capacities.js';
import {h, pairList} from '../../dom.js';
import {barChart} from '../../figures.js';
import {amount, noticeable, number} from '../../words.js';
import {mechanismInWords} from '../mechanisms.js';

const MOST_BARS = 12;
/** Up to this many are all shown, so that a night's hours have no gaps. */
const FEW_BARS = 24;

/**
 * @param crowd names the crowd that was tried
 * @param choose makes a mechanism the draft's
 */
export function resultsView(body, crowd, runs, {run: recommended, reasons}, choose) {
  const {mediated, unmediated, equilibrium, seatsTaken, warnings} = (recommended ?? runs[0]).trial;
  const button = ({plan: {mechanism}}, kind) =>
    h('button', {type: 'button', class: kind, 'data-mechanism': mechanism, onclick: () => choose(mechanism)});
  const card = (title, outcome, ...rest) => h('section', {class: 'outcome'}, h('h3', {}, title), pairList(figuresOf(outcome, body)), rest);
  return [
    h('div', {id: 'recommendation', class: 'recommendation', tabindex: -1},
      h('h3', {}, recommended ? `Recommended: ${mechanismInWords(recommended.plan.mechanism)}` : 'No recommendation'),
      h('p', {}, reasons.join(' ')),
      recommended && hasUselessBound(recommended, body) && h('p', {}, 'The result cannot prove that the advice is this good: '
        + 'its bound allows for the worst noise, and players will see it called useless. A larger crowd or ε would tighten it.'),
      recommended && button(recommended, 'primary')),
    h('div', {class: 'outcomes'},
      card('No advice', unmediated, h('p', {class: 'muted'}, 'Everyone picks as if nobody else came.')),
      runs.map(run => card(mechanismInWords(run.plan.mechanism), {...run.trial.mediated, tolls: run.trial.tolls},
        run.repeats > 1 && h('p', {class: 'muted'}, `The worst of ${run.repeats} runs.`), run !== recommended && button(run))),
      body.objective && equilibrium && card('Without your aim', equilibrium, h('p', {class: 'muted'}, 'Exact advice that serves only the players.'))),
    h('p', {class: 'muted'}, `Tried on ${number(seatsTaken)} players from ${crowd}. Private advice has noise, so it differs a little each time.`,
      ' Regret is what a player could still gain by switching on her own',
      capacitiesOf(body.game).size > 0 ? ' to a choice that has room.' : '.',
      runs.some(({trial}) => Object.values(trial.tolls ?? {}).some(toll => toll > 0))
        && ' Under private advice it counts tolls, the surcharges that keep a load under its capacity. The costs leave them out.'),
    warnings.map(warning => h('p', {class: 'notice'}, warning)),
    recommended && loadCharts(body.game, unmediated.aggregator, mediated.aggregator),
  ];
}

/** The trial's true loads stand in for the published ones. */
function hasUselessBound({plan, trial: {certifiedRegret, mostPlayers, mediated, tolls}}, {game, tolerance}) {
  const {regretBound} = leadingBound({regretBound: certifiedRegret, mostPlayers});
  return plan.private && Boolean(whyUseless(regretBound, {game, plan, tolerance}, {private: true, aggregator: mediated.aggregator, tolls}));
}

function figuresOf({meanUtility, meanCost, fullest, meanRegret, maxRegret, loss, tolls = {}}, {game, objective}) {
  const highestToll = Object.values(tolls).reduce((most, toll) => Math.max(most, toll), 0);
  const isCount = Object.values(objective?.loss ?? {}).every(each => each === 1) && !game.limits?.weight;
  return [
    [meanUtility < 0 ? 'Average cost to a player' : 'Average worth to a player', amount(Math.abs(meanUtility), game)],
    meanCost != null && meanUtility < 0 && meanCost < -meanUtility * 0.999 && ['Of that, crowding', amount(meanCost, game)],
    fullest != null && ['Fullest choice', h('span', {class: exceeds(fullest, 1) && 'over'}, `${number(100 * fullest)}% of capacity`)],
    highestToll > 0 && ['Highest toll, for each unit used', amount(highestToll, game)],
    objective?.loss && [isCount ? 'People on discouraged choices' : 'Total of what you discourage', number(loss)],
    ['Average regret', amount(noticeable(meanRegret), game)],
    ['Worst regret', amount(noticeable(maxRegret), game)],
  ].filter(Boolean);
}

/** The figures that are largest either way, in two charts of one scale. */
function loadCharts(game, without, advised) {
  const capacities = capacitiesOf(game);
  const size = name => Math.max(Math.abs(without[name]), Math.abs(advised[name]));
  const all = Object.keys(without);
  const largest = new Set([...all].sort((a, b) => size(b) - size(a)).slice(0, all.length > FEW_BARS ? MOST_BARS : FEW_BARS));
  const names = all.filter(name => largest.has(name));
  const axisEnd = Number((1.1 * Math.max(...names.map(size))).toPrecision(2)) || 1;
  const note = [all.length > FEW_BARS && `The ${MOST_BARS} of ${number(all.length)} that are busiest in either chart.`, capacities.size > 0 && 'An orange line marks a capacity.'].filter(Boolean).join(' ');
  const chart = (title, loads) => barChart(title, note, names.map(name =>
    ({name: /^\d+$/.test(name) ? `No. ${name}` : name, value: loads[name], capacity: capacities.get(name), over: exceeds(loads[name], capacities.get(name))})), {axisEnd, signed: true});
  return h('div', {class: 'columns even'}, chart('The crowd with no advice', without), chart('With the recommended advice', advised));
}
