// The entry point of the organiser's page: shows the session in the link, or else the form for a new one.
import {byId, say} from '../dom.js';
import {readLink} from '../links.js';
import {showDesign} from './design.js';
import {showSession} from './session.js';
import {sessions} from './sessions.js';

addEventListener('hashchange', () => location.reload());

const {session, token} = readLink();
try {
  await (session ? showSession(session, token ?? sessions.get(session).token) : showDesign());
} catch (failure) {
  say(byId('page-error'), failure.message);
}
