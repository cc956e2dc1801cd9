// The server returns a game with its defaults written out. This takes them out again, so that games can be compared.
import {sameJson} from '../json.js';

const withoutKeys = (object, defaults) =>
  Object.fromEntries(Object.entries(object).filter(([key, value]) => !(Object.hasOwn(defaults, key) && sameJson(value, defaults[key]))));

export function withoutDefaults(game) {
  const plain = {...game};
  for (const list of ['resources', 'links'].filter(name => game[name])) {
    plain[list] = game[list].map(each => withoutKeys(each, {background: 0, fixed: 0}));
  }
  plain.nodes = game.nodes?.map(node => withoutKeys(node, {through: true}));
  const limits = withoutKeys(game.limits ?? {}, {weight: [1, 1], sensitivity: [1, 1]});
  return {...plain, limits: Object.keys(limits).length > 0 ? limits : undefined};
}
