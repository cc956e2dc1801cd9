// Advice after the close, for someone who has no suggestion: she came late, opted out or lost her link.
import {post, sessionRoute} from '../api.js';
import {sameJson} from '../json.js';
import {memoryOf} from '../memory.js';
import {rankedOptions} from './explanation.js';

const kept = memoryOf('late');

/** Null for a billboard that says nothing of the crowd, and so can advise nobody. */
export function lateAdviser({id, game}, billboard) {
  if (!billboard.aggregator) {
    return null;
  }

  /** A billboard that is not private has exact loads and no signal, so the advice is her best choice that has room. */
  function bestWithRoom(type) {
    const best = rankedOptions(game, type, billboard, {}).find(option => !option.full);
    if (!best) {
      throw new Error('Every choice that is open to you is full. Ask the organiser.');
    }
    return {action: best.action};
  }

  return {
    /** The last {type, action}, or {}. */
    last: () => kept.get(id),
    forget: () => kept.forget(id),

    /** The server draws afresh at each call, so the same answers keep the advice that they got. */
    async advise(type) {
      if (!sameJson(kept.get(id).type, type)) {
        const {action} = billboard.private ? await post(`${sessionRoute(id)}/advice`, {json: {type}}) : bestWithRoom(type);
        kept.update(id, {type, action});
      }
    },
  };
}
