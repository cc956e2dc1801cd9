// The part of a map that is on screen. It turns the layout's spots into pixels, and follows zooming and panning.

const MARGIN = 16;
const MOST_ZOOM = 1000;
/** The smallest share of the whole map that framing closes in on, so that a short link keeps its surroundings. */
const LEAST_FRAME = 0.04;

export class Viewport {
  width = 0;
  height = 0;
  /** How many times larger the map is drawn than when all of it shows. */
  zoom = 1;

  /** @param whole the box around the whole map */
  constructor(whole) {
    this.whole = whole;
    this.centre = {x: whole.x, y: whole.y};
  }

  resize(width, height) {
    Object.assign(this, {width, height});
    this.wholeScale = this.#scaleToFit(this.whole);
  }

  get scale() {
    return this.wholeScale * this.zoom;
  }

  pixelOf({x, y}) {
    return {x: this.width / 2 + (x - this.centre.x) * this.scale, y: this.height / 2 + (y - this.centre.y) * this.scale};
  }

  shows({x, y}) {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** Zooms and pans so that the box shows, with a little room around it. */
  frame(box) {
    this.zoom = clamp(0.8 * this.#scaleToFit(box) / this.wholeScale, 1, 1 / LEAST_FRAME);
    this.centre = {x: box.x, y: box.y};
  }

  /** Moves the map by so many pixels. The centre stays within the map, so that it cannot be lost. */
  pan(right, down) {
    const {x, y, width, height} = this.whole;
    this.centre = {
      x: clamp(this.centre.x - right / this.scale, x - width / 2, x + width / 2),
      y: clamp(this.centre.y - down / this.scale, y - height / 2, y + height / 2),
    };
  }

  /** Zooms by a factor, and keeps what is under the pixel in place. Zooming right out centres the map again. */
  zoomBy(factor, {x, y} = {x: this.width / 2, y: this.height / 2}) {
    const before = this.zoom;
    this.zoom = clamp(before * factor, 1, MOST_ZOOM);
    const growth = this.zoom / before - 1;
    this.pan((this.width / 2 - x) * growth, (this.height / 2 - y) * growth);
    if (this.zoom === 1 && factor < 1) {
      this.frame(this.whole);
    }
  }

  #scaleToFit({width, height}) {
    return Math.min(Math.max(1, this.width - 2 * MARGIN) / width, Math.max(1, this.height - 2 * MARGIN) / height);
  }
}

const clamp = (x, low, high) => Math.min(high, Math.max(low, x));
