// The question that asks a player for one number about herself, such as her weight.
import {h} from '../../dom.js';
import {number} from '../../words.js';
import {numberInput} from './controls.js';

/** Asks for one number, if the limits give it a range. A range of one value is sent without asking. */
export function trait(name, question, note, limits, earlier) {
  if (!limits?.[name]) {
    return null;
  }
  const [low, high] = limits[name];
  if (low === high) {
    return {element: null, read: () => ({[name]: low})};
  }
  const input = numberInput({name, min: low, max: high, required: true, value: earlier[name] ?? Math.min(high, Math.max(low, 1))});
  return {
    element: h('label', {}, question, input, h('small', {}, `Your ${name}, from ${number(low)} to ${number(high)}. ${note}`)),
    read: () => ({[name]: input.valueAsNumber}),
  };
}
