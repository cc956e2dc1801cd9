// The organiser's controls for filling seats: the join link, invitations, uploaded files and simulated players.
import {post, sessionRoute} from '../api.js';
import {attempt, byId, copyField, download, fill, h} from '../dom.js';
import {linkTo} from '../links.js';
import {number} from '../words.js';
import {simulatedBatch} from './crowd.js';
import {sessions} from './sessions.js';

/** @param changed called after seats are taken */
export function setUpEnrolment(session, token, changed) {
  const route = sessionRoute(session.id);
  const invited = session.enrolment === 'invited';
  const invite = async (count, seats) => (await post(`${route}/invitations`, {token, json: {count, seats}})).codes;

  async function sendBatch(label, {type, body}, onWarnings) {
    const [invitation] = invited ? await invite(1, session.seats) : [];
    const {warnings = [], ...batch} = await post(`${route}/batches`, {token: invitation, body, headers: {'Content-Type': type}});
    sessions.update(session.id, {batches: [...sessions.get(session.id).batches ?? [], {label, ...batch}]});
    onWarnings?.(warnings);
    await changed();
  }

  byId('template').href = `api/v1${route}/template?bom=true`;
  byId('invite').hidden = !invited;
  if (!invited) {
    const link = linkTo('play.html', {session: session.id});
    fill(byId('open-link'), copyField('join-link', 'Join link', link,
      ['Anyone who has it can take a seat. ', h('a', {href: link, target: '_blank', rel: 'noopener'}, 'Open it as a player')]));
  }
  const links = [];
  onSubmit('invite', async () => {
    const codes = await invite(byId('invite-count').valueAsNumber, 1);
    links.push(...codes.map(invitation => linkTo('play.html', {session: session.id, invitation})));
    showInvitations(links);
  });
  onSubmit('simulate', async () => {
    const size = byId('crowd-size').valueAsNumber;
    await sendBatch('Simulated players', await simulatedBatch(size, session, sessions.get(session.id).example));
    byId('simulate').reset();
    byId('simulate-done').textContent = `Added ${number(size)}. Join as a player, or close the session to see the result.`;
  });
  byId('upload').addEventListener('change', ({target}) => attempt(target, byId('upload-error'), async () => {
    const [file] = target.files;
    const type = /\.(ndjson|jsonl?)(\.gz)?$/i.test(file.name) ? 'application/x-ndjson' : 'text/csv';
    fill(byId('upload-warnings'));
    try {
      await sendBatch(file.name, {type, body: file}, warnings => showWarnings(file.name, warnings));
    } finally {
      target.value = '';
    }
  }));
}

function onSubmit(id, work) {
  byId(id).addEventListener('submit', event => {
    event.preventDefault();
    attempt(byId(id).querySelector('button'), byId(`${id}-error`), work);
  });
}

function showWarnings(fileName, warnings) {
  fill(byId('upload-warnings'), warnings.length > 0 && h('div', {class: 'notice'},
    `${fileName} was taken, but check this:`,
    h('ul', {}, warnings.map(warning => h('li', {}, warning)))));
}

function showInvitations(links) {
  fill(byId('invitations'),
    h('textarea', {id: 'invitation-links', rows: 5, readonly: true, wrap: 'off', 'aria-label': 'Invitation links'}, links.join('\n')),
    h('p', {class: 'muted'}, 'Send one to each player. Save them now: the server cannot show them again.'),
    h('button', {type: 'button', onclick: () => download('invitations.csv', ['link', ...links, ''].join('\r\n'))}, 'Save the links'));
}
