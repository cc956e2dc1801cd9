// The player's warning that advice under a capacity may be only a booking.
import {hasTolls} from '../capacities.js';
import {h} from '../dom.js';
import {kindOf} from '../kinds/kind.js';

export function bookingView({game, plan}) {
  const lying = `${kindOf(game).falseReport?.(game) ?? 'overstating your values'} can win you a better one.`;
  return [
    h('strong', {}, 'Room is limited. '),
    hasTolls(game, plan)
      ? 'The result puts a toll on what is scarce, and the advice is an equilibrium only if the tolls are paid. This server collects none. '
        + `If nobody pays, your suggestion is a booking: you may prefer someone else's, and ${lying}`
      : `This session sets no tolls, so your suggestion is a booking: you may prefer a choice that is full, and ${lying}`,
  ];
}
