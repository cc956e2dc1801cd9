// Asks for fields, each with a list or a box for a number. None starts with an answer, and none can be left out.
import {h} from '../../dom.js';
import {numberInput, requireAnswer} from './controls.js';

/**
 * Completes a Part whose fields need no special controls.
 *
 * @param echo says back what a whole set of answers means, so that she notices a slip before she sends it
 */
export function plainPart({fields, typeOf, answersOf, echo, ...rest}) {
  function ask(earlier) {
    const sent = answersOf(earlier) ?? {};
    const controls = fields.map(field => controlFor(field, sent[field.id]));
    const answers = () => Object.fromEntries(fields.map(({id, options}, i) => [id, options ? controls[i].value : controls[i].valueAsNumber]));
    const status = echo && h('p', {class: 'echo', role: 'status'});
    function showEcho() {
      status.classList.remove('error');
      try {
        status.textContent = controls.every(control => control.validity.valid) ? echo(answers()) : '';
      } catch (contradiction) {
        status.textContent = contradiction.message;
        status.classList.add('error');
      }
    }
    if (echo) {
      showEcho();
    }
    return {
      element: fields.length > 0 && h('div', {class: 'answers', ...echo && {oninput: showEcho, onchange: showEcho}}, fields.map((field, i) => labelled(field, controls[i])), status),
      read: () => typeOf(answers()),
    };
  }
  return {fields, wording: fields, typeOf, answersOf, ask, ...rest};
}

function controlFor({id, label, options, min, max}, sent) {
  const control = options
    ? h('select', {name: id}, h('option', {value: ''}, 'Choose…'), options.map(option => h('option', {value: option, selected: option === sent}, option)))
    : numberInput({name: id, min, max, value: sent});
  return requireAnswer(control, `Please answer: ${label}`);
}

function labelled({label, unit, hint}, control) {
  return h('label', {}, h('span', {class: 'asked'}, label), h('span', {class: 'with-unit'}, control, unit && h('span', {}, unit)), hint && h('small', {}, hint));
}
