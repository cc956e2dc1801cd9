// Calls the server's API, and turns a failed call into a Refusal.

/** A failed API call. Its status is the server's, or 0 if the server did not answer. */
export class Refusal extends Error {
  constructor(status, code, detail) {
    super(detail);
    this.status = status;
    this.code = code;
  }

  /** Whether the same request may work a little later. */
  get passing() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/** Sends a request and returns the reply, or throws a Refusal. The token goes in a header, never in the address. */
export async function request(method, route, {token, json, body, headers = {}, signal} = {}) {
  const sent = {...headers};
  if (token) {
    sent.Authorization = `Bearer ${token}`;
  }
  if (json !== undefined) {
    sent['Content-Type'] = 'application/json';
  }
  let reply;
  try {
    reply = await fetch(`api/v1${route}`, {method, headers: sent, body: body ?? JSON.stringify(json), signal, cache: 'no-store'});
  } catch {
    throw new Refusal(0, 'offline', 'The server does not answer. Check your connection.');
  }
  if (!reply.ok && reply.status !== 304) {
    const problem = await reply.json().catch(() => ({}));
    throw new Refusal(reply.status, problem.code, problem.detail ?? `The server answered ${reply.status}.`);
  }
  return reply;
}

export const get = async (route, options) => (await request('GET', route, options)).json();

export const post = async (route, options) => (await request('POST', route, options)).json();

export const sessionRoute = id => `/sessions/${encodeURIComponent(id)}`;

/**
 * Returns a function that reads a session, and waits up to so many seconds for its result.
 * The server sends the session again only if it has changed, which matters because a city's game is megabytes.
 */
export function sessionReader(id, token) {
  let last;
  return async (wait = 0) => {
    const held = last;
    const reply = await request('GET', `${sessionRoute(id)}?wait=${wait}`, {token, headers: held?.tag ? {'If-None-Match': held.tag} : {}});
    if (reply.status === 304) {
      return held.session;
    }
    last = {tag: reply.headers.get('ETag'), session: await reply.json()};
    return last.session;
  };
}

/** A version 4 UUID. It is built here because crypto.randomUUID is missing on plain HTTP. */
export function idempotencyKey() {
  const digit = mask => (crypto.getRandomValues(new Uint8Array(1))[0] & mask);
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, place => (place === 'x' ? digit(15) : 8 + digit(3)).toString(16));
}
