// Advice after the close, for someone who has no suggestion: she came late, opted out or lost her link.
import {post, sessionRoute} from '../api.js';
import {sameJson} from '../json.js';
import {rankedOptions} from './explanation.js';

/** Null for a billboard that says nothing of the crowd, and so can advise nobody. */
export function lateAdviser(session, seat, billboard) {
  if (!billboard.aggregator) {
    return null;
  }

  /** A billboard that is not private has exact loads and no signal, so the advice is her best choice that has room. */
  function bestWithRoom(type) {
    const best = rankedOptions(session, type, billboard, {}).find(option => !option.full);
    if (!best) {
      throw new Error('Every choice that is open to you is full. Ask the organiser.');
    }
    return {action: best.action};
  }

  return {
    /** The last {type, action}, or {}. */
    last: seat.lateAdvice,
    forget: () => seat.keepLateAdvice(undefined),

    /** The server draws afresh at each call, so the same answers keep the advice that they got. */
    async advise(type) {
      if (!sameJson(seat.lateAdvice().type, type)) {
        const {action} = billboard.private ? await post(`${sessionRoute(session.id)}/advice`, {json: {type}}) : bestWithRoom(type);
        seat.keepLateAdvice({type, action});
      }
    },
  };
}
