// Writes out evenly spaced time slots.

const DAY = 24 * 60;

const clock = minutes => [Math.floor(minutes % DAY / 60), minutes % 60].map(part => String(part).padStart(2, '0')).join(':');

/**
 * The slots' names and the time at which the last one ends. Null until all three arguments make sense.
 *
 * @param first a time as "HH:MM"
 */
export function timeSlots(first, minutes, count) {
  const [hour, minute] = first.split(':').map(Number);
  if (!first || ![minutes, count].every(whole => Number.isInteger(whole) && whole > 0) || count > 1000) {
    return null;
  }
  const at = index => 60 * hour + minute + index * minutes;
  const name = index => minutes * count > DAY ? `day ${1 + Math.floor(at(index) / DAY)} ${clock(at(index))}` : clock(at(index));
  return {slots: Array.from({length: count}, (_, index) => name(index)), end: name(count)};
}
