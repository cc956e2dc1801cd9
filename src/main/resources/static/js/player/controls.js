import {h} from '../dom.js';

/** A phone's decimal keypad has no minus sign, so only fields that cannot be negative ask for it. */
export function numberInput(attributes) {
  return h('input', {type: 'number', step: 'any', autocomplete: 'off', inputmode: attributes.min >= 0 ? 'decimal' : null, ...attributes});
}

export function group(question, note, ...children) {
  return h('fieldset', {class: 'plain'}, h('legend', {}, h('h2', {}, question)), h('p', {class: 'muted'}, note), children);
}
