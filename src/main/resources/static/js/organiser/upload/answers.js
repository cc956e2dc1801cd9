// Reads one cell of a form's export as the answer to a field. It never guesses: what it cannot read, the organiser explains.

/** Text without its case, accents and punctuation, for comparing names. */
export const simplified = text => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ').trim();

/** Returns a function that gives a cell's answer, or undefined if it cannot tell. */
export function answerReader(field, {negated = false} = {}) {
  if (field.options) {
    const exact = new Set(field.options);
    const loose = new Map();
    for (const option of field.options) {
      // A spelling that two options share names neither.
      loose.set(keyOf(option), loose.has(keyOf(option)) ? undefined : option);
    }
    const withoutNoun = text => field.noun ? text.replace(new RegExp(`^${field.noun.replace(/[^\p{L}\p{N}]/gu, '.')}\\s+`, 'iu'), '') : text;
    return text => exact.has(text) ? text : text ? loose.get(keyOf(text)) ?? loose.get(keyOf(withoutNoun(text))) : undefined;
  }
  return text => {
    const possible = numbersIn(text, field.unit).map(x => negated ? 0 - x : x).filter(x => isWithin(x, field));
    return possible.length === 1 ? possible[0] : undefined;
  };
}

export const isWithin = (x, {min = -Infinity, max = Infinity}) => x >= min && x <= max;

/** The numbers that a cell may mean: none, one, or two for the likes of "1,200". It may end with its unit, or the start of that. */
export function numbersIn(text, unit = '') {
  const [, sign, digits, rest] = text.match(/^([-−+]?)\s*([\d.,]*\d)\s*(.*)$/) ?? [];
  if (!digits || !unit.toLowerCase().startsWith(rest.toLowerCase().replace(/\.$/, '')) || rest.length === 1 && unit.length > 1) {
    return [];
  }
  const readings = [
    /^\d*[.,]?\d+$/.test(digits) && digits.replace(',', '.'),
    /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits) && digits.replaceAll(',', ''),
    /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(digits) && digits.replaceAll('.', '').replace(',', '.'),
  ];
  return readings.filter(Boolean).map(reading => sign && sign !== '+' ? 0 - Number(reading) : Number(reading));
}

/** Spreadsheets rewrite times, so "7:00 PM", "19:00:00" and "19h" all get one key. */
function keyOf(text) {
  const [, hour, minute, half] = text.match(/^(\d{1,2})(?=[:h]|\.\d\d|\s*[ap])(?:[:h.](\d\d)?(?::00)?)?\s*(?:([ap])\.?m\.?)?$/i) ?? [];
  if (hour == null) {
    return simplified(text) || text;
  }
  return `${half ? hour % 12 + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour)}:${minute ?? '00'}`;
}
