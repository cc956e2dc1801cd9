// The player's "Your seat" card: her private link, the files that check her suggestion, and a button to forget the seat.
import {request, sessionRoute} from '../api.js';
import {attempt, copyField, download, h} from '../dom.js';
import {linkTo} from '../links.js';

export function keepingView(session, seat, {billboard, suggestion} = {}) {
  const files = {session, billboard, report: seat.report(), suggestion};
  const error = h('p', {class: 'notice error', role: 'alert', hidden: true});
  // The page's own billboard lacks the signal, which can be megabytes, so the whole one is fetched only to be saved.
  const wholeBillboard = async () => (await request('GET', `${sessionRoute(session.id)}/billboard`)).blob();
  const save = async name => download(`${name}.json`, name === 'billboard' ? await wholeBillboard() : JSON.stringify(files[name]));
  function forget() {
    if (confirm('Without your private link, you will lose this seat and its suggestion. Forget it?')) {
      seat.forget();
      location.reload();
    }
  }
  return [
    h('h2', {}, 'Your seat'),
    copyField('private-link', 'Private link', linkTo('play.html', {session: session.id, token: seat.token()}),
      'It opens your seat on another device. Anyone who has it sees what you see.', {secret: true}),
    billboard?.private && files.report && h('details', {},
      h('summary', {}, 'Check the suggestion yourself'),
      h('p', {class: 'muted'}, 'Save these four files. The command works out, on your own computer, which suggestions the billboard allows for your answers.'),
      h('div', {class: 'buttons'}, Object.keys(files).map(name =>
        h('button', {type: 'button', onclick: ({target}) => attempt(target, error, () => save(name))}, `${name}.json`))),
      error,
      h('code', {class: 'command'}, 'java -jar weak-mediator.jar verify session.json billboard.json report.json suggestion.json')),
    h('div', {class: 'buttons'}, h('button', {type: 'button', onclick: forget}, 'Forget me in this browser')),
  ];
}
