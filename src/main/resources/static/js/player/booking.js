// Tells a player, before she answers, that advice under a capacity may be only a booking.
import {hasTolls} from '../capacities.js';
import {h} from '../dom.js';
import {kindOf} from '../kinds/kind.js';

export function bookingView({game, plan, form}) {
  const lying = `${kindOf(game).falseReport?.(form ?? {}) ?? 'overstating how much you mind'} can win you a better one.`;
  return [
    h('strong', {}, 'Room is limited. '),
    hasTolls(game, plan)
      ? 'The result puts a surcharge, called a toll, on what is scarce. Your suggestion is your best choice only if the tolls are paid, '
        + `and this server collects none. If nobody pays, it is a booking: you may prefer someone else's, and ${lying}`
      : `Your suggestion is a booking: you may prefer a choice that is full, and ${lying}`,
  ];
}
