// Draws a link as a QR code, in this browser, so that the link goes to no other server.
import QrCreator from '../../webjars/qr-creator/1.0.0/dist/qr-creator.es6.min.js';
import {download, h} from '../dom.js';

const PIXELS = 900;
/** The blank border that scanners need, in the code's own squares. */
const QUIET_ZONE = 4;

export function qrView(link) {
  const canvas = h('canvas', {id: 'qr-code', role: 'img', 'aria-label': 'The join link as a QR code'});
  QrCreator.render({text: link, size: PIXELS, quiet: QUIET_ZONE, radius: 0, ecLevel: 'M', fill: '#000', background: '#fff'}, canvas);
  const save = () => canvas.toBlob(picture => download('join.png', picture));
  return h('div', {class: 'qr'}, canvas, h('button', {id: 'save-qr', type: 'button', onclick: save}, 'Save the QR code'));
}
