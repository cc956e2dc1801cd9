// Puts the organiser's wording in place of a question's usual one.

/**
 * The part of a Field that the organiser can reword.
 *
 * @param question its key in `form.questions`
 * @param unit the usual unit, which may be empty. Left out for a question that is not answered with a number.
 */
export function worded(form, question, text, unit) {
  const own = form.questions?.[question];
  return {id: question, question, label: own?.text || text, unit: unit === undefined ? undefined : own?.unit || unit, usual: {text, unit}};
}
