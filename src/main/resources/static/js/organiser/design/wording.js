// Lets the organiser reword each question that her players are asked, beside a preview of their form.
import {byId, fill, h} from '../../dom.js';
import {surveyOf} from '../../survey.js';

/** @param edit takes a function that changes the session's body */
export function wordingView(edit) {
  /** The usual wording that the controls were built for. They are rebuilt only when it changes, so that typing keeps the focus. */
  let shown;

  function setText(holder, key, text) {
    if (text.trim()) {
      holder[key] = text;
    } else {
      delete holder[key];
    }
  }

  const reword = (question, key) => ({target}) => edit(body => {
    body.form ??= {};
    body.form.questions ??= {};
    setText(body.form.questions[question] ??= {}, key, target.value);
  });

  function box(label, question, key, value, placeholder) {
    const oninput = reword(question, key);
    return h('label', {}, label, h('input', {id: `${question}-${key}`, value, placeholder, maxlength: key === 'text' ? 500 : 100, autocomplete: 'off', oninput}));
  }

  byId('intro').addEventListener('input', ({target}) => edit(body => setText(body.form ??= {}, 'intro', target.value)));
  byId('size-unit').addEventListener('input', reword('weight', 'unit'));
  byId('preview').addEventListener('submit', event => event.preventDefault());
  return {
    /** Starts afresh, for a body that may be anything. */
    reset(body) {
      shown = null;
      byId('intro').value = body?.form?.intro ?? '';
      byId('size-unit').value = body?.form?.questions?.weight?.unit ?? '';
      fill(byId('wording'));
      fill(byId('preview'), h('p', {class: 'muted'}, 'The players\' form appears here once the steps above are filled in.'));
    },

    /** Takes only a body that the server has accepted. */
    show(body) {
      const survey = surveyOf(body);
      const usual = JSON.stringify(survey.wording.map(({question, usual}) => [question, usual]));
      // The unit of size has a box among the crowding figures too.
      const sizeUnitTyped = document.activeElement === byId('size-unit');
      if (!sizeUnitTyped) {
        byId('size-unit').value = body.form?.questions?.weight?.unit ?? '';
      }
      if (usual !== shown && !byId('wording').contains(document.activeElement) || sizeUnitTyped) {
        shown = usual;
        fill(byId('wording'), survey.wording.map(({question, usual: {text, unit}}, index) => {
          const own = body.form?.questions?.[question] ?? {};
          return h('div', {class: 'reword'},
            box(`Question ${index + 1}`, question, 'text', own.text, text),
            unit !== undefined && box('Its unit', question, 'unit', own.unit, unit));
        }));
      }
      fill(byId('preview'), body.form?.intro && h('p', {class: 'intro'}, body.form.intro), survey.ask({}).elements);
    },
  };
}
