// A player's seat: keeps her token and report in this browser, and makes the API calls that need the token.
import {get, idempotencyKey, post, sessionRoute} from '../api.js';
import {memoryOf} from '../memory.js';

const seats = memoryOf('player');

/** This browser's seat in the linked session, taken when it first reports. */
export async function seatIn({session, invitation, token: linked}) {
  const route = sessionRoute(session);
  // Each invitation has its own seat, so that two people can share a browser.
  const id = invitation ? `${session} ${invitation}` : session;
  const token = () => seats.get(id).token;

  if (linked && linked !== token() && (!token() || confirm('This browser holds another seat in this session. Replace it with the link\'s?'))) {
    // Checks the link's token with the server first, so that a bad one cannot replace one that works.
    await get(`${route}/report`, {token: linked}).catch(failure => {
      if (failure.status !== 404 && failure.status !== 410) {
        throw failure;
      }
    });
    seats.update(id, {token: linked, report: null});
  }

  return {
    invited: Boolean(invitation),
    token,
    taken: () => Boolean(token()),
    report: () => seats.get(id).report,
    suggestion: () => get(`${route}/suggestion`, {token: token()}),
    lateAdvice: () => seats.get(id).late ?? {},
    keepLateAdvice: late => seats.update(id, {late}),
    forget: () => seats.forget(id),

    async loadReport() {
      if (token()) {
        const {type, optOut} = await get(`${route}/report`, {token: token()}).catch(failure => {
          if (failure.code !== 'no-report' && failure.code !== 'report-erased') {
            throw failure;
          }
          return seats.get(id).report ?? {};
        });
        seats.update(id, {report: type ? {type} : optOut ? {optOut} : null});
      }
    },

    async send(report) {
      if (!token()) {
        // The idempotency key is stored before the request, so that a retry after a lost reply gets the same seat.
        const {key} = seats.update(id, {key: seats.get(id).key ?? idempotencyKey()});
        const seated = await post(`${route}/players`, {token: invitation, json: {}, headers: {'Idempotency-Key': key}});
        seats.update(id, {token: seated.token, key: null});
      }
      await post(`${route}/reports`, {token: token(), json: report});
      seats.update(id, {report});
    },
  };
}
