// Calls the routes that need the operator's key where a server has one. The key is asked for, and never stored.
import {post} from '../../api.js';
import {byId} from '../../dom.js';

let key;

/** @param retry called once a key has been typed */
export function setUpOperatorKey(retry) {
  byId('key-form').addEventListener('submit', event => {
    event.preventDefault();
    key = byId('key').value.trim();
    retry();
  });
}

export async function operatorPost(route, options) {
  try {
    const reply = await post(route, {...options, token: key});
    byId('key-form').hidden = true;
    return reply;
  } catch (failure) {
    if (failure.status === 401 || failure.code === 'wrong-role') {
      byId('key-form').hidden = false;
      failure.message = key ? 'The server does not accept that key.' : 'Give the operator\'s key at the top of this page.';
    }
    throw failure;
  }
}
