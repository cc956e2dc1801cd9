// The entry point of the organiser's page: shows the session in the link, or else the ways to start one.
import {byId, say} from '../dom.js';
import {readLink} from '../links.js';
import {showHome} from './home.js';
import {showSession} from './session.js';
import {sessions} from './sessions.js';

addEventListener('hashchange', () => location.reload());

const {session, token} = readLink();
try {
  await (session ? showSession(session, token ?? sessions.get(session).token) : showHome());
} catch (failure) {
  say(byId('page-error'), failure.message);
}
