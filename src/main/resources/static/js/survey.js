// The questions that a session asks its players. The player's form, the matching of a spreadsheet's columns and the
// organiser's wording all work from this one description.
import {kindOf} from './kinds/kind.js';
import {number} from './words.js';

/**
 * One thing that a player is asked. Her answer is one of its options if it has any, and otherwise a number.
 *
 * @typedef {object} Field
 * @property {string} id Its key among the answers.
 * @property {string} question Its key in the session's `form.questions`. Fields that share one are answered alike.
 * @property {string} label
 * @property {string} [hint]
 * @property {string} [unit]
 * @property {string[]} [options]
 * @property {string} [noun] What one of the options is called, such as "gate".
 * @property {boolean} [isCost] Whether the type holds the answer negated.
 * @property {number} [min]
 * @property {number} [max]
 * @property {boolean} [canRuleOut] Whether the answer may be null, for "I cannot do this".
 */

/**
 * Some fields that together give some of a player's type.
 *
 * @typedef {object} Part
 * @property {Field[]} fields
 * @property {Array<{question: string, usual: {text: string, unit?: string}}>} wording What the organiser may reword.
 * @property {(answers: object) => object} typeOf Throws an Error to show her if the answers contradict each other.
 * @property {(type: object) => ?object} answersOf The answers behind a type, or null if no answers give it.
 * @property {(earlier: object) => import('./kinds/kind.js').Question} ask Its controls, filled in from a type.
 * @property {(type: object) => string[][]} [said] Pairs of a label and an answer, for what the fields cannot express.
 */

/** @param session a session, or the body of one */
export function surveyOf({game, form}) {
  const parts = kindOf(game).survey(game, form ?? {}).filter(Boolean);
  return {
    fields: parts.flatMap(part => part.fields),
    wording: parts.flatMap(part => part.wording),
    typeOf: answers => Object.assign({}, ...parts.map(part => part.typeOf(answers))),

    /** @param earlier the type that she last sent, or an empty one */
    ask(earlier) {
      const questions = parts.map(part => part.ask(earlier));
      return {
        elements: questions.map(question => question.element),
        read: () => Object.assign({}, ...questions.map(question => question.read())),
      };
    },

    /** A type in the player's own terms, as pairs of a label and an answer. */
    said: type => parts.flatMap(part => {
      const answers = part.answersOf(type);
      return answers
        ? part.fields.filter(({id}) => answers[id] !== undefined).map(field => [field.label, inWords(answers[field.id], field)])
        : part.said?.(type) ?? [];
    }),
  };
}

function inWords(answer, {unit}) {
  if (answer === null) {
    return 'I cannot';
  }
  return typeof answer === 'number' ? `${String(answer).length > 12 ? number(answer) : answer} ${unit ?? ''}`.trim() : answer;
}
