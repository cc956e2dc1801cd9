// The organiser's controls for filling seats: the join link, invitations, uploaded files and simulated players.
import {idempotencyKey, post, sessionRoute} from '../api.js';
import {attempt, byId, copyField, download, fill, h} from '../dom.js';
import {linkTo} from '../links.js';
import {number} from '../words.js';
import {simulatedBatch} from './crowd.js';
import {qrView} from './qr-code.js';
import {seatedNames, sessions} from './sessions.js';
import {fileIntake} from './upload/intake.js';

/** The names that are remembered, which must leave the browser's storage room for tokens. */
const MOST_NAMES = 20_000;
const LOOPBACK = /^(127\.[\d.]+|\[::1]|(.+\.)?localhost)$/;

/** @param changed called after seats are taken */
export function setUpEnrolment(session, token, changed) {
  const route = sessionRoute(session.id);
  const invited = session.enrolment === 'invited';
  const invite = async (count, seats) => (await post(`${route}/invitations`, {token, json: {count, seats}})).codes;

  const seated = () => seatedNames.get(session.id).names ?? [];
  /** The invitation that the next batch uses. A dry run does not use it up. */
  let invitation;

  const nextInvitation = async () => invitation ??= invited ? (await invite(1, session.seats))[0] : undefined;
  const checkBatch = async ({type, body}) => post(`${route}/batches?dryRun=true`, {token: await nextInvitation(), body, headers: {'Content-Type': type}});

  async function sendBatch(label, batch) {
    // A batch keeps its invitation and key, so that a retry after a lost reply takes no more seats.
    if (!batch.sending) {
      batch.sending = {token: await nextInvitation(), headers: {'Content-Type': batch.type, 'Idempotency-Key': idempotencyKey()}};
      invitation = undefined;
    }
    const {token: batchToken, count} = await post(`${route}/batches`, {...batch.sending, body: batch.body});
    sessions.update(session.id, {batches: [...sessions.get(session.id).batches ?? [], {label, token: batchToken, count}]});
    seatedNames.update(session.id, {names: [...seated(), ...batch.names ?? []].slice(0, MOST_NAMES)});
    // The seats are taken even if the page cannot show them yet. Its polling reports that failure.
    await changed().catch(() => {});
  }

  byId('only-here').hidden = !LOOPBACK.test(location.hostname);
  byId('template').href = `api/v1${route}/template?bom=true`;
  const link = linkTo('play.html', {session: session.id});
  fill(byId('open-link'), copyField('join-link', 'Join link', link,
    ['Anyone who has it can answer. ', h('a', {href: link, target: '_blank', rel: 'noopener'}, 'Open it as a player')]), qrView(link));
  const links = [];
  onSubmit('invite', async () => {
    const codes = await invite(byId('invite-count').valueAsNumber, 1);
    links.push(...codes.map(invitation => linkTo('play.html', {session: session.id, invitation})));
    showInvitations(links);
  });
  onSubmit('simulate', async () => {
    const size = byId('crowd-size').valueAsNumber;
    await sendBatch('Made-up players', await simulatedBatch(size, session, sessions.get(session.id).example));
    byId('simulate').reset();
    byId('simulate-done').textContent = `Added ${number(size)}. Join as a player, or close the session to see the result.`;
  });
  fileIntake({
    control: byId('upload'), panel: byId('upload-intake'), error: byId('upload-error'),
    session: () => session,
    check: checkBatch,
    action: players => `Seat ${players}`,
    use: sendBatch,
    seated: () => new Set(seated()),
    usedBefore: name => sessions.get(session.id).batches?.some(({label}) => label === name),
  });
}

function onSubmit(id, work) {
  byId(id).addEventListener('submit', event => {
    event.preventDefault();
    attempt(byId(id).querySelector('button'), byId(`${id}-error`), work);
  });
}

function showInvitations(links) {
  fill(byId('invitations'),
    h('textarea', {id: 'invitation-links', rows: 5, readonly: true, wrap: 'off', 'aria-label': 'Invitation links'}, links.join('\n')),
    h('p', {class: 'muted'}, 'Send one to each player. Save them now: the server cannot show them again.'),
    h('button', {type: 'button', onclick: () => download('invitations.csv', ['link', ...links, ''].join('\r\n'))}, 'Save the links'));
}
