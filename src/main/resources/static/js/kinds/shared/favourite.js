// Asks for a favourite and how much she minds leaving it, once for each axis. So 48 choices in a grid take four answers.
import {amount} from '../../words.js';
import {plainPart} from './fields.js';
import {axesOf, botherScale, ifTheyGive} from './grid.js';
import {around, popular} from './random.js';
import {worded} from './wording.js';

const IDS = [['favourite', 'mind'], ['secondFavourite', 'secondMind']];

/** @returns {import('../../survey.js').Part} with `randomAnswers(typicalCost)`, which starts a made-up crowd */
export function favourite(game, form, actions) {
  const scale = botherScale(game);
  const axes = axesOf(form).map((axis, i) => ({...axis, best: IDS[i][0], mind: IDS[i][1]}));
  const width = axes.at(-1).options.length;
  const placeOf = index => axes.length === 1 ? [index] : [Math.floor(index / width), index % width];
  const indexOf = place => axes.length === 1 ? place[0] : place[0] * width + place[1];
  const distance = (axis, from, to) => axis.ordered ? Math.abs(from - to) : Number(from !== to);

  function bothers(answers, least = 0) {
    const best = axes.map(axis => axis.options.indexOf(answers[axis.best]));
    return actions.map((_, index) => placeOf(index).reduce((sum, at, i) => sum + (answers[axes[i].mind] || least) * distance(axes[i], best[i], at), 0));
  }

  // "I do not mind" is not sent as 0, since the type would then lose her favourite, and ties would go to the first choice.
  const typeOf = answers => ({values: Object.fromEntries(bothers(answers, scale.slightest).map((bother, index) => [actions[index].name, scale.valueOf(bother)]))});

  function answersOf(type) {
    if (!type.values) {
      return null;
    }
    const sent = actions.map(({name}) => scale.botherOf(type, name));
    const best = placeOf(indexOfLeast(sent));
    const answers = Object.fromEntries(axes.flatMap((axis, i) => {
      const beside = best.map((at, k) => k === i ? (at > 0 ? at - 1 : Math.min(1, axis.options.length - 1)) : at);
      const mind = sent[indexOf(beside)];
      return [[axis.best, axis.options[best[i]]], [axis.mind, mind < 2 * scale.slightest ? 0 : mind]];
    }));
    return ifTheyGive(type, answers, typeOf);
  }

  function echo(answers) {
    const all = bothers(answers);
    const [best, worst] = [indexOfLeast(all), indexOfLeast(all.map(bother => -bother))];
    return all[worst] === 0 ? 'So every choice suits you equally.'
      : `So ${actions[best].name} suits you best, and ${actions[worst].name} is worse by ${scale.inWords(all[worst])}.`;
  }

  function randomAnswers(typicalCost) {
    const farthest = axes.reduce((sum, axis) => sum + distance(axis, 0, axis.options.length - 1), 0);
    const typical = scale.most ? scale.most / (2 * Math.max(1, farthest)) : typicalCost;
    const favourites = axes.map(axis => popular(axis.options, axis.ordered));
    return () => Object.fromEntries(axes.flatMap((axis, i) => [[axis.best, favourites[i]()], [axis.mind, around([0.1 * typical, 1.9 * typical])]]));
  }

  return plainPart({fields: axes.flatMap(axis => fieldsOf(axis, game, form, scale)), typeOf, answersOf, echo, randomAnswers});
}

function fieldsOf({name, options, ordered, best, mind}, game, form, {most}) {
  const noun = name?.trim() || 'choice';
  const other = ordered ? `being one ${noun} away from that` : `getting any other ${noun}`;
  const sample = Math.min(5, most ?? 5);
  return [
    {...worded(form, best, `Which ${noun} suits you best?`), options, noun},
    {...worded(form, mind, `How much do you mind ${other}?`, game.unit ?? ''), min: 0, max: most,
      hint: `Give ${sample} if you would put up with ${amount(sample, game)} more to keep your favourite, or 0 if you do not mind.`
        + (ordered ? ' Each step further counts as much again.' : '')},
  ];
}

const indexOfLeast = numbers => numbers.reduce((least, x, index) => x < numbers[least] ? index : least, 0);
