// Shows a player why her suggestion won. It is worked out here, from the billboard and the answers that this browser kept.
import {h} from '../dom.js';
import {tidy} from '../json.js';
import {kindOf} from '../kinds/kind.js';
import {amount, noticeable, number} from '../words.js';

const MOST_UNFOLDED = 6;
const MOST_ROWS = 60;

const utility = ({worth, crowding, toll}) => tidy(worth - crowding - toll);

const worthAlone = ({worth, alone = 0}) => tidy(worth - alone);

const called = option => option.called ?? `“${option.label}”`;

/** A player's options, the best first. Hers goes before any that ties with it. */
export function rankedOptions({game, seats}, type, billboard, hers) {
  const isHers = option => option.action === hers.action;
  return kindOf(game).options(game, type, billboard, {...hers, seats}).sort((a, b) => utility(b) - utility(a) || isHers(b) - isHers(a));
}

/** @param hers {action, counted}: her suggestion, and whether the billboard's figures include her */
export function explanationView(session, type, billboard, hers) {
  const {game} = session;
  const options = rankedOptions(session, type, billboard, hers);
  const chosen = options.find(option => option.action === hers.action);
  if (!chosen) {
    return [h('h2', {}, 'Why this one'), h('p', {id: 'reason'}, 'These answers rule your suggestion out, so they are not the ones that you sent.')];
  }
  const favourite = options.reduce((best, option) => worthAlone(option) > worthAlone(best) ? option : best, chosen);
  const first = options.filter((option, rank) => rank < MOST_UNFOLDED || option === chosen || option === favourite);
  const rest = options.filter(option => !first.includes(option)).slice(0, MOST_ROWS);
  const tableOf = optionsTable(game, options, chosen, billboard);
  return [
    h('h2', {}, 'Why this one'),
    h('p', {id: 'reason'}, billboard.aggregator ? reason(session, options, chosen, favourite, billboard)
      : 'This session publishes nothing about the crowd, so only your own side of each choice can be shown.'),
    chosen.toll !== 0 && h('p', {id: 'toll'}, `Your suggestion carries a toll of ${amount(chosen.toll, game)}. This server does not collect it.`),
    tableOf(first, true),
    rest.length > 0 && h('details', {}, h('summary', {}, `${number(rest.length)} more`), tableOf(rest, false)),
    h('p', {class: 'muted'}, 'Your browser worked this out from your answers and the public result.'),
  ];
}

function reason({game, objective, tolerance}, options, chosen, favourite, billboard) {
  const best = options.find(option => option === chosen || !option.full);
  const tolled = options.some(option => option.toll !== 0) ? ' and the tolls are' : ' is';
  if (chosen.overfull) {
    return 'Your suggestion is over its capacity, because the advice could not fit everyone in. You may find no room there, so ask the organiser.';
  }
  const sentences = [];
  if (favourite !== chosen) {
    const drawback = favourite.full ? 'it is full' : noticeable(utility(chosen) - utility(favourite)) > 0
      && `once the crowd${tolled} counted it is ${amount(utility(chosen) - utility(favourite), game)} worse`;
    sentences.push(drawback && `With nobody else about you would pick ${called(favourite)}, but ${drawback}.`);
  }
  const gap = noticeable(utility(best) - utility(chosen));
  if (gap === 0) {
    sentences.push(`${options.some(option => option.full) ? 'Of the choices with room, yours' : 'Yours'} is the best for you once the crowd${tolled} counted.`);
  } else {
    const steered = tolerance > 0;
    const purpose = objective?.loss ? ', to keep some choices quiet' : objective?.totalCost ? ', to lower the cost for all' : '';
    sentences.push(`By these figures, ${called(best)} is better for you by ${amount(gap, game)}.`,
      steered && `The organiser asks players to give up as much as ${amount(tolerance, game)}${purpose}.`,
      billboard.private && (!steered || gap > tolerance)
        && 'Privacy puts noise in these figures, and suggestions are partly drawn by lot so that people do not all rush to one choice.');
  }
  return sentences.filter(Boolean).join(' ');
}

/** Returns a function that makes a table of some of the options. Where nothing has any worth, the figures are costs. */
function optionsTable(game, options, chosen, {aggregator}) {
  const asCosts = options.every(option => option.worth <= 0 && utility(option) <= 0);
  const sign = asCosts ? -1 : 1;
  const words = {worth: asCosts ? 'Your own cost' : 'Worth to you', crowding: 'Crowding', ...kindOf(game).optionHeadings?.(game)};
  const columns = [
    [words.worth, option => sign * option.worth],
    aggregator && [words.crowding, option => -sign * option.crowding],
    options.some(option => option.toll !== 0) && ['Toll', option => -sign * option.toll],
    aggregator && ['Total', option => sign * utility(option)],
  ].filter(Boolean);
  const caption = `${asCosts ? 'Lower' : 'Higher'} is better.${game.unit ? ` All in ${game.unit}.` : ''}`;
  return (rows, captioned) => h('table', {class: 'options'},
    captioned && h('caption', {}, caption),
    h('thead', {}, h('tr', {}, ['Choice', ...columns.map(([heading]) => heading)].map(heading => h('th', {scope: 'col'}, heading)))),
    h('tbody', {}, rows.map(option => h('tr', {class: option === chosen && 'chosen'},
      h('th', {scope: 'row'}, option.label, option === chosen ? h('small', {}, 'suggested') : option.full && h('small', {}, 'full')),
      columns.map(([, figure]) => h('td', {}, number(noticeable(figure(option)))))))));
}
