// Reads one cell of a form's export as the answer to a field. It never guesses: what it cannot read, the organiser explains.

/** Text without its case, accents and punctuation, for comparing names. */
export const simplified = text => unaccented(text).replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim();

const unaccented = text => text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '').toLowerCase();

/**
 * Returns a function that gives a cell's answer, or undefined if it cannot tell.
 *
 * @param decimalMark the file's, if its other numbers show one
 */
export function answerReader(field, {negated = false, decimalMark} = {}) {
  if (field.options) {
    const exact = new Set(field.options);
    const loose = new Map();
    for (const option of field.options) {
      // A spelling that two options share names neither.
      loose.set(keyOf(option), loose.has(keyOf(option)) ? undefined : option);
    }
    const withoutNoun = text => field.noun ? text.replace(new RegExp(`^${field.noun.replace(/[^\p{L}\p{N}]/gu, '.')}\\s+`, 'iu'), '') : text;
    // Among times with AM and PM, a bare "7:00" may be either.
    const hasHalves = field.options.some(option => timeOf(option)?.half);
    const isEither = time => hasHalves && time && !time.half && time.hour <= 12 && loose.has(`${(time.hour + 12) % 24}:${time.minute}`);
    return text => exact.has(text) ? text : text && !isEither(timeOf(text)) ? loose.get(keyOf(text)) ?? loose.get(keyOf(withoutNoun(text))) : undefined;
  }
  return text => {
    const readings = numbersIn(text, field.unit, decimalMark).map(x => negated ? 0 - x : x);
    return readings.length === 1 && isWithin(readings[0], field) ? readings[0] : undefined;
  };
}

export const isWithin = (x, {min = -Infinity, max = Infinity}) => x >= min && x <= max;

/** The numbers that a cell may mean: none, one, or two for the likes of "1,200". It may end with its unit, or the start of that. */
export function numbersIn(text, unit = '', decimalMark) {
  const [, sign, digits, rest] = text.match(/^([-−+]?)\s*([\d.,]*\d)\s*(.*)$/) ?? [];
  if (!digits || !unit.toLowerCase().startsWith(rest.toLowerCase().replace(/\.$/, '')) || rest.length === 1 && unit.length > 1) {
    return [];
  }
  const readings = [
    /^\d*[.,]?\d+$/.test(digits) && digits.replace(',', '.'),
    /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits) && digits.replaceAll(',', ''),
    /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(digits) && digits.replaceAll('.', '').replace(',', '.'),
  ];
  const [decimal, ...grouped] = readings;
  const settled = decimalMark && decimal && grouped.some(Boolean) ? (digits.includes(decimalMark) ? [decimal] : grouped) : readings;
  return settled.filter(Boolean).map(reading => sign && sign !== '+' ? 0 - Number(reading) : Number(reading));
}

/** The decimal mark that some of these cells show beyond doubt, as "7,5" does. Undefined if none does, or they differ. */
export function decimalMarkOf(cells) {
  const marks = new Set(cells.flatMap(cell => cell.match(/^[-−+]?\s*(?:0([.,])\d+|\d*([.,])(?:\d{1,2}|\d{4,}))(?![\d.,])/)?.slice(1).filter(Boolean) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Spreadsheets rewrite times, so "7:00 PM", "19:00:00" and "19h" all get one key. Signs count, as in "3+" and "-1". */
function keyOf(text) {
  const time = timeOf(text);
  return time ? `${time.hour}:${time.minute}` : unaccented(text).replace(/(?<=\p{L})-(?=\p{L})|[\s_]+/gu, ' ').replace(/[–—]/g, '-').trim();
}

function timeOf(text) {
  const [, hour, minute = '00', half] = text.match(/^(\d{1,2})(?=[:h]|\.\d\d|\s*[ap])(?:[:h.](\d\d)?(?::00)?)?\s*(?:([ap])\.?m\.?)?$/i) ?? [];
  return hour && {hour: half ? hour % 12 + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour), minute, half};
}
