// Asks a player for one number about herself, such as the load that she adds.
import {number} from '../../words.js';
import {plainPart} from './fields.js';
import {worded} from './wording.js';

/**
 * Nothing unless the game's limits give the number a range. A range of one value is sent without asking.
 *
 * @param note explains the usual question, and is dropped where the organiser has her own words or unit
 * @param more gives any other fields of the type that follow from the number
 * @returns {?import('../../survey.js').Part}
 */
export function trait(name, question, note, game, form, more = () => ({})) {
  if (!game.limits?.[name]) {
    return null;
  }
  const [min, max] = game.limits[name];
  const asked = worded(form, name, question, '');
  const hint = `From ${number(min)} to ${number(max)}.${asked.label === question && !asked.unit ? ` ${note}` : ''}`;
  return plainPart({
    fields: min === max ? [] : [{...asked, min, max, hint}],
    typeOf: answers => ({[name]: answers[name] ?? min, ...more(answers[name] ?? min)}),
    answersOf: type => ({[name]: type[name]}),
  });
}
