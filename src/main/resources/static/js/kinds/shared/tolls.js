// Tells a player the toll on what she is advised to use.
import {h} from '../../dom.js';
import {amount, some} from '../../words.js';
import {own} from './own.js';

/**
 * Nothing if her suggestion has no toll.
 *
 * @param uses pairs of a resource's name and how much of it she uses
 * @param inWords makes the sentence, given the total and where it is due, as in "3 minutes, on bridge"
 */
export function tollNote(game, {tolls}, uses, inWords) {
  const due = uses.map(([name, use]) => ({name, toll: use * (own(tolls, name) ?? 0)})).filter(({toll}) => toll !== 0);
  const total = due.reduce((sum, {toll}) => sum + toll, 0);
  return due.length > 0 && h('p', {id: 'toll'}, inWords(`${amount(total, game)}, on ${some(due.map(({name}) => name))}`));
}
