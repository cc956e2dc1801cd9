// The inputs and wrappers that a player's questions are built from.
import {h} from '../../dom.js';

/** A box for a number. It asks for a phone's decimal keypad only if it cannot be negative, since that keypad has no minus sign. */
export function numberInput(attributes) {
  return h('input', {type: 'number', step: 'any', autocomplete: 'off', inputmode: attributes.min >= 0 ? 'decimal' : null, ...attributes});
}

export function group(question, note, ...children) {
  return h('fieldset', {class: 'plain'}, h('legend', {}, h('h2', {}, question)), h('p', {class: 'muted'}, note), children);
}

/** Wraps a question in a section that she can open and close. */
export function folded(summary, {element, read}, open = false) {
  const details = h('details', {open}, h('summary', {}, summary), element);
  // A browser cannot point at an invalid field that is folded away.
  details.addEventListener('invalid', () => details.open = true, true);
  return {element: details, read};
}
