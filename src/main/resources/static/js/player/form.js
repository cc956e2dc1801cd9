// The player's form. The same questions serve her report, advice after the close, and an explanation on another device.
import {attempt, byId, fill, say} from '../dom.js';
import {surveyOf} from '../survey.js';

const PARTS = ['intro', 'report', 'sending'];

/** @param earlier the type that she last sent, or an empty one */
export function playerForm(session, earlier) {
  const form = byId('report');
  const error = byId('report-error');
  const questions = surveyOf(session).ask(earlier);
  let purpose;

  fill(byId('questions'), questions.elements);
  form.addEventListener('submit', event => {
    event.preventDefault();
    attempt(byId('send'), error, () => purpose.onAnswer(questions.read())).then(() => error.hidden || error.scrollIntoView({block: 'center'}));
  });
  // The browser's own bubble soon fades, so its message is also shown beside the button.
  form.addEventListener('invalid', () => say(error, form.querySelector(':is(input, select):invalid').validationMessage), true);
  form.addEventListener('input', () => say(error, null));
  byId('opt-out').addEventListener('click', () => attempt(byId('opt-out'), error, purpose.onOptOut));

  return {
    /** @param wanted {intro, button, onAnswer}, with `onOptOut` where she may opt out */
    show(wanted) {
      purpose = wanted;
      byId('intro').textContent = wanted.intro;
      byId('send').textContent = wanted.button;
      byId('opt-out').hidden = byId('sending-notes').hidden = !wanted.onOptOut;
      say(error, null);
      PARTS.forEach(id => byId(id).hidden = false);
    },
    focus: () => form.querySelector('input, select')?.focus(),
  };
}

export const hideForm = () => PARTS.forEach(id => byId(id).hidden = true);
