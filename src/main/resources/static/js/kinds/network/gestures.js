// Lets a mouse, fingers and a keyboard move a map and pick from it.

/** A press that moves by fewer pixels than this is a tap. */
const SLIP = 6;
const KEY_STEP = 24;
const ARROWS = new Map([['ArrowLeft', [1, 0]], ['ArrowRight', [-1, 0]], ['ArrowUp', [0, 1]], ['ArrowDown', [0, -1]]]);
const ZOOMS = new Map([['+', 1.5], ['=', 1.5], ['-', 1 / 1.5], ['0', 0]]);

/**
 * @param moved called after the viewport has changed
 * @param tapped called with the pixel that was clicked or tapped, or with the centre when Enter is pressed
 */
export function listenForGestures(canvas, viewport, moved, tapped) {
  const pressed = new Map();
  let travelled = 0;
  function pixelOf({clientX, clientY}) {
    const {left, top} = canvas.getBoundingClientRect();
    return {x: clientX - left, y: clientY - top};
  }

  canvas.addEventListener('pointerdown', event => {
    if (event.button === 0) {
      canvas.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, pixelOf(event));
      travelled = pressed.size > 1 ? Infinity : 0;
    }
  });
  canvas.addEventListener('pointermove', event => {
    const before = pressed.get(event.pointerId);
    if (before) {
      const now = pixelOf(event);
      const otherFinger = [...pressed.values()].find(pixel => pixel !== before);
      pressed.set(event.pointerId, now);
      travelled += distance(before, now);
      viewport.pan((now.x - before.x) / pressed.size, (now.y - before.y) / pressed.size);
      if (otherFinger) {
        viewport.zoomBy(distance(now, otherFinger) / Math.max(1, distance(before, otherFinger)),
          {x: (now.x + otherFinger.x) / 2, y: (now.y + otherFinger.y) / 2});
      }
      moved();
    }
  });
  canvas.addEventListener('pointerup', event => pressed.delete(event.pointerId) && travelled < SLIP && tapped(pixelOf(event)));
  canvas.addEventListener('pointercancel', event => pressed.delete(event.pointerId));

  // The wheel scrolls the page until the map has the focus. A pinch on a touchpad arrives as Ctrl and the wheel.
  canvas.addEventListener('wheel', event => {
    if (event.ctrlKey || document.activeElement === canvas) {
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      viewport.zoomBy(Math.exp(-Math.sign(pixels) * Math.min(0.4, Math.abs(pixels) / 100)), pixelOf(event));
      moved();
    }
  }, {passive: false});

  canvas.addEventListener('keydown', event => {
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (ARROWS.has(event.key)) {
      viewport.pan(...ARROWS.get(event.key).map(sign => sign * KEY_STEP * (event.shiftKey ? 5 : 1)));
    } else if (ZOOMS.has(event.key)) {
      viewport.zoomBy(ZOOMS.get(event.key));
    } else if (event.key === 'Enter' || event.key === ' ') {
      tapped({x: viewport.width / 2, y: viewport.height / 2});
    } else {
      return;
    }
    event.preventDefault();
    moved();
  });
}

export const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
