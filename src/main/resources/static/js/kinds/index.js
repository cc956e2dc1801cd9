// The kinds of game that the pages know, one line each, exported under the name in `game.kind`.
export {default as aggregative} from './aggregative.js';
export {default as anonymous} from './anonymous.js';
export {default as congestion} from './congestion.js';
export {default as market} from './market.js';
export {default as network} from './network.js';
