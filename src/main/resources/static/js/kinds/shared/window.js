// Asks when a player arrives and leaves. Every action that fits between the two is open to her.
import {amount} from '../../words.js';
import {plainPart} from './fields.js';
import {axesOf, botherScale, ifTheyGive} from './grid.js';
import {around} from './random.js';
import {worded} from './wording.js';

/** @returns {import('../../survey.js').Part} with `randomAnswers(typicalCost)`, which starts a made-up crowd */
export function timeWindow(game, form, actions) {
  const scale = botherScale(game);
  const span = form.span ?? 1;
  const slots = form.axes[0].options;
  // Action i starts at starts[i] and is over at ends[i].
  const starts = axesOf(form)[0].options;
  const ends = [...slots.slice(span), form.end || `the end of ${slots.at(-1)}`];

  function openTo({arrival, departure}) {
    const [first, last] = [starts.indexOf(arrival), ends.lastIndexOf(departure)];
    if (last < first) {
      throw new Error(`Arriving at ${arrival} and leaving at ${departure} leaves too little time. The earliest that you can be done is ${ends[first]}.`);
    }
    return actions.slice(first, last + 1).map(action => action.name);
  }

  function typeOf(answers) {
    const allowed = openTo(answers);
    return {allowed, values: Object.fromEntries(allowed.map((name, waited) => [name, scale.valueOf(waited * (answers.wait ?? 0))]))};
  }

  function answersOf(type) {
    if (!type.allowed) {
      return null;
    }
    const [first, last] = [type.allowed[0], type.allowed.at(-1)].map(name => actions.findIndex(action => action.name === name));
    const wait = form.asksWait && last > first ? scale.botherOf(type, type.allowed[1]) : undefined;
    return ifTheyGive(type, {arrival: starts[first], departure: ends[last], wait}, typeOf);
  }

  function echo(answers) {
    const open = openTo(answers);
    if (open.length === 1) {
      return `So only ${open[0]} fits.`;
    }
    const latest = answers.wait > 0 ? ` The last is worse for you than the first by ${scale.inWords((open.length - 1) * answers.wait)}.` : '';
    return `So ${open.length} choices fit, from ${open[0]} to ${open.at(-1)}.${latest}`;
  }

  /** Most arrive early and leave late. */
  function randomAnswers(typicalCost) {
    const typical = scale.most ? scale.most / (2 * Math.max(1, starts.length - 1)) : typicalCost;
    const nearEnd = share => Math.floor(share * starts.length * Math.random() * Math.random());
    return () => {
      const first = nearEnd(0.6);
      const last = Math.max(first, starts.length - 1 - nearEnd(0.5));
      return {arrival: starts[first], departure: ends[last], wait: form.asksWait ? around([0.1 * typical, 1.9 * typical]) : undefined};
    };
  }

  const sample = Math.min(5, scale.most ?? 5);
  const fields = [
    {...worded(form, 'arrival', 'When do you arrive?'), options: starts, hint: 'If it is between two times, pick the later.'},
    {...worded(form, 'departure', 'When do you leave?'), options: ends, hint: 'If it is between two times, pick the earlier.'},
    form.asksWait && {...worded(form, 'wait', 'How much do you mind starting one slot later?', game.unit ?? ''), min: 0, max: scale.most,
      hint: `Give ${sample} if you would start one slot later to save ${amount(sample, game)}, or 0 if you do not mind.`},
  ].filter(Boolean);
  return plainPart({fields, typeOf, answersOf, echo, randomAnswers});
}
