// Formats numbers, dates and names for people to read.

/** A number to three significant digits, or to the nearest whole from 100 up. Very small and very large ones get an exponent. */
export function number(x) {
  if (x !== 0 && (Math.abs(x) < 1e-4 || Math.abs(x) >= 1e12)) {
    return Number(x.toPrecision(2)).toExponential();
  }
  const digits = Math.abs(x) >= 100 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: 3};
  return (x + 0).toLocaleString('en', digits).replace('-', '−');
}

/** Rounds up to the digits that `number` shows, so that an upper bound stays true when it is written. */
export function roundedUp(x) {
  if (!(x > 0 && x < Infinity)) {
    return x;
  }
  const digits = x < 1e-4 || x >= 1e12 ? 2 : 3;
  const step = x >= 100 && x < 1e12 ? 1 : 10 ** (Math.floor(Math.log10(x)) + 1 - digits);
  // The allowance keeps 0.1 + 0.2 from showing as 0.301.
  return step * Math.ceil(x / step - 1e-9);
}

/** 0 in place of a figure too small to matter, such as a rounding error or the cost with which a form breaks ties. */
export const noticeable = x => Math.abs(x) < 1e-6 ? 0 : x;

export const amount = (x, game) => `${number(x)} ${game.unit ?? ''}`.trim();

/** A share as a percentage. One just under 1 is not rounded up, since 100% would read as certain. */
export const percent = share => share < 1 && share > 0.999 ? 'over 99.9%' : `${number(100 * share)}%`;

export const moment = instant => new Date(instant).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'short'});

export const nameOf = session => session.name?.trim() || 'Unnamed session';

/** The first few names, as a phrase. */
export function some(names, most = 4) {
  return names.length > most ? `${names.slice(0, most).join(', ')} and ${names.length - most} more` : names.join(', ');
}

/** The clause that gives a certificate's confidence, or nothing if it is certain. */
export const withConfidence = ({confidence}) => confidence < 1 ? `, with ${percent(confidence)} confidence` : '';
