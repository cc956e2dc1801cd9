// The inputs and wrappers that a player's questions are built from.
import {h} from '../../dom.js';

/** A box for a number. It asks for a phone's decimal keypad only if it cannot be negative, since that keypad has no minus sign. */
export function numberInput(attributes) {
  return h('input', {type: 'number', step: 'any', autocomplete: 'off', inputmode: attributes.min >= 0 ? 'decimal' : null, ...attributes});
}

/** Stops the form from being sent while the control is empty, with a message that says which answer is missing. */
export function requireAnswer(control, message) {
  const check = () => control.setCustomValidity(control.value === '' && !control.validity.badInput ? message : '');
  control.required = true;
  control.addEventListener('input', check);
  control.addEventListener('change', check);
  check();
  return control;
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

/**
 * A Part that a player may skip, and that a spreadsheet's columns are not matched to.
 *
 * @param said gives pairs of a label and an answer for what a type holds of it
 */
export const extraPart = (ask, said) => ({fields: [], wording: [], typeOf: () => ({}), answersOf: () => null, ask, said});
