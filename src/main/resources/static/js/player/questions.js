// The player's form: the questions of the game's kind, read together as one type.
import {kindOf} from '../kinds/kind.js';

/** @param earlier the type that she last sent, or an empty one */
export function questionsFor(game, earlier) {
  const questions = kindOf(game).questions(game, earlier).filter(Boolean);
  return {
    elements: questions.map(question => question.element),
    read: () => Object.assign({}, ...questions.map(question => question.read())),
  };
}
