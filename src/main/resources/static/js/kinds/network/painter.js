// Draws a map's roads, places and names on a canvas. A city has too many links to make an element of each.

const MOST_LABELS = 60;
const LONGEST_LABEL = 28;
const FONT = '600 11px system-ui, sans-serif';

/**
 * @typedef {object} Scene What a map shows. Colours are the names of CSS variables.
 * @property {Array<{lines: object[], colour: string, width: number, bold?: boolean}>} strokes
 *   The layout's lines, in groups that look alike, from the bottom up. A bold group stays wide however dense the map is.
 * @property {Array<{spot: object, name: string}>} places
 * @property {Array<{spot: object, name: string, letter: string}>} pins
 */

/** @param {Scene} scene */
export function paint(canvas, viewport, {strokes, places, pins}, lineCount) {
  const [width, height] = [viewport.width, viewport.height].map(side => Math.round(side * devicePixelRatio));
  Object.assign(canvas, {width, height});
  const pen = canvas.getContext('2d');
  const style = getComputedStyle(canvas);
  const colour = name => style.getPropertyValue(name);
  pen.scale(devicePixelRatio, devicePixelRatio);

  const thinning = thinningOf(viewport, lineCount);
  for (const stroke of strokes) {
    pen.lineWidth = stroke.bold ? stroke.width : Math.max(0.6, stroke.width * thinning);
    pen.lineCap = stroke.bold ? 'round' : 'butt';
    pen.strokeStyle = colour(stroke.colour);
    for (const line of stroke.lines) {
      const [from, to] = pixelsOf(line, viewport, stroke.width, thinning);
      if (mayCross(from, to, viewport)) {
        // Many short paths are drawn far faster than one long one.
        pen.beginPath();
        pen.moveTo(from.x, from.y);
        pen.lineTo(to.x, to.y);
        pen.stroke();
      }
    }
  }

  const onScreen = marks => marks.map(mark => ({...mark, ...viewport.pixelOf(mark.spot)})).filter(mark => viewport.shows(mark));
  const [dots, pinned] = [onScreen(places), onScreen(pins)];
  const sparse = dots.length <= MOST_LABELS;
  dots.forEach(dot => disc(pen, dot, sparse ? 4.5 : Math.min(3, Math.sqrt(viewport.width * viewport.height / dots.length) / 10), colour('--ink'), sparse && colour('--card')));
  Object.assign(pen, {font: FONT, textAlign: 'center', textBaseline: 'middle', lineJoin: 'round'});
  label(pen, [...pinned, ...sparse ? dots.filter(dot => !pins.some(pin => pin.spot === dot.spot)) : []], viewport, colour);
  for (const pin of pinned) {
    disc(pen, pin, 11, colour('--accent'), colour('--card'));
    pen.fillStyle = colour('--on-accent');
    pen.fillText(pin.letter, pin.x, pin.y + 0.5);
  }
}

/** The share of their full width that lines are drawn at. It falls as more of them crowd the screen. */
export function thinningOf({width, height, zoom}, lineCount) {
  return Math.min(1, Math.max(0.35, zoom * Math.sqrt(width * height / lineCount) / 45));
}

/** A line's ends on screen. It is moved to its own right, so that the way back and any parallel links lie beside it. */
export function pixelsOf(line, viewport, width, thinning) {
  const [from, to] = [viewport.pixelOf(line.from), viewport.pixelOf(line.to)];
  const shift = thinning * (0.5 + width / 2 + 11 * line.lane) / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const [right, down] = [(from.y - to.y) * shift, (to.x - from.x) * shift];
  return [{x: from.x + right, y: from.y + down}, {x: to.x + right, y: to.y + down}];
}

function mayCross(from, to, {width, height}) {
  return Math.max(from.x, to.x) >= 0 && Math.min(from.x, to.x) <= width && Math.max(from.y, to.y) >= 0 && Math.min(from.y, to.y) <= height;
}

function disc(pen, {x, y}, radius, inside, rim) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  if (rim) {
    Object.assign(pen, {strokeStyle: rim, lineWidth: 3});
    pen.stroke();
  }
  pen.fillStyle = inside;
  pen.fill();
}

/** Writes each name above its mark, or else below it. A name that would cover an earlier one either way is left out. */
function label(pen, marks, viewport, colour) {
  const written = marks.filter(mark => mark.letter).map(({x, y}) => ({x, y, half: 11}));
  Object.assign(pen, {strokeStyle: colour('--page'), fillStyle: colour('--ink'), lineWidth: 4});
  for (const mark of marks) {
    const letters = [...mark.name];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : mark.name;
    const half = pen.measureText(text).width / 2 + 2;
    const x = Math.min(viewport.width - half, Math.max(half, mark.x));
    const gap = mark.letter ? 20 : 13;
    const y = [mark.y - gap, mark.y + gap].find(row => row > 6 && row < viewport.height - 6
      && written.every(other => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - row) > 12));
    if (y !== undefined) {
      written.push({x, y, half});
      pen.strokeText(text, x, y);
      pen.fillText(text, x, y);
    }
  }
}
