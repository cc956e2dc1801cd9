// Helpers that build and update elements, and the few controls that both pages use.

/** Builds an element. Children that are strings become text, so nothing a user wrote is ever parsed as markup. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(element, ...children);
}

/** Replaces an element's children. It skips null, undefined, false and '', so a child can be written as `condition && child`. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child != null && child !== false && child !== ''));
  return element;
}

export const byId = id => document.getElementById(id);

/** Shows a message in an element, or hides the element when there is none. */
export function say(element, message) {
  if (element.textContent !== (message ?? '')) {
    element.textContent = message ?? '';
  }
  element.hidden = !message;
}

/** Runs a control's work unless it is already running, and shows any failure. The control is not disabled, so it keeps the focus. */
export async function attempt(control, errorBox, work) {
  if (control.getAttribute('aria-busy') === 'true') {
    return;
  }
  control.setAttribute('aria-busy', 'true');
  say(errorBox, null);
  try {
    await work();
  } catch (failure) {
    say(errorBox, failure.message);
  } finally {
    control.removeAttribute('aria-busy');
  }
}

export function table(headings, rows) {
  return h('table', {},
    h('thead', {}, h('tr', {}, headings.map(heading => h('th', {scope: 'col'}, heading)))),
    h('tbody', {}, rows.map(row => h('tr', {}, row.map(cell => h('td', {}, cell))))));
}

/** A read-only field with a Copy button. A secret is blurred until it has the focus, in case the screen is being shared. */
export function copyField(id, label, value, hint, {secret = false} = {}) {
  const input = h('input', {id, class: secret && 'secret', readonly: true, value, onfocus: () => input.select()});
  const button = h('button', {type: 'button', 'aria-live': 'polite', onclick: copy}, 'Copy');
  async function copy() {
    input.select();
    // The clipboard exists only on HTTPS and loopback pages.
    const copied = await navigator.clipboard?.writeText(value).then(() => true, () => false);
    button.textContent = copied ? 'Copied' : 'Selected';
    setTimeout(() => button.textContent = 'Copy', 2000);
  }
  return [h('div', {class: 'inline'}, h('label', {}, label, input), button), h('p', {class: 'muted'}, hint)];
}

export function download(name, content) {
  const url = URL.createObjectURL(new Blob([content].flat()));
  h('a', {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

/** Builds an element of a drawing. */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return fill(element, ...children);
}

/** A list of pairs, each a term and what is said of it. */
export const pairList = pairs => h('dl', {class: 'pairs-list'}, pairs.map(([term, said]) => h('div', {}, h('dt', {}, term), h('dd', {}, said))));

/** Runs work on the files that someone picks, and empties the control so that the same ones can be picked again. */
export function onFiles(control, errorBox, work) {
  control.addEventListener('change', () => {
    const files = [...control.files];
    return files.length > 0 && attempt(control, errorBox, () => work(files).finally(() => control.value = ''));
  });
}
