// Tries a draft out before anything is created: runs one crowd under each mechanism that fits, and recommends one.
import {attempt, byId, download, fill, h, say} from '../../dom.js';
import {simulatedBatch} from '../crowd.js';
import {MECHANISMS, mechanismInWords} from '../mechanisms.js';
import {textOf} from '../upload/file.js';
import {fileIntake} from '../upload/intake.js';
import {operatorPost} from './operator.js';
import {recommend} from './recommendation.js';
import {withMechanism} from './settings.js';
import {resultsView} from './trial-results.js';

const MOST_REPEATS = 5;
/** A large game is not run again after so many milliseconds. Its noise matters less. */
const REPEAT_FOR = 3000;
const REAL_ANSWERS = 'If these are real people\'s answers, no ε covers these figures, or a setting that you pick because of them. '
  + 'The settings are public. For the full promise, pick them with a made-up crowd.';

/**
 * @param planned gives the {body, plan} that the server has accepted, or null during an edit
 * @param example gives the example whose crowd fits a body, or null
 * @param choose sets the draft's mechanism
 */
export function trialView({planned, example, choose}) {
  const [status, error] = [byId('trial-status'), byId('trial-error')];
  let running = new AbortController();
  /** The trips of an uploaded road network, as NDJSON. */
  let trips;
  let recommended;
  let chosen;

  function current() {
    if (!planned()) {
      throw new Error('Finish the steps above first.');
    }
    return planned();
  }

  async function run(crowd, players, {madeUp = false} = {}) {
    const {body} = current();
    running.abort();
    const {signal} = running = new AbortController();
    fill(byId('trial-results'));
    try {
      const {runs, failures, privateUntried} = await runEach(body, players, signal, name => say(status, `Trying: ${mechanismInWords(name)}…`));
      const recommendation = recommend(runs, body.game, privateUntried);
      recommended = recommendation.run?.plan.mechanism;
      fill(byId('trial-results'), failures.map(failure => h('p', {class: 'notice'}, failure)), resultsView(body, crowd, runs, recommendation, choose),
        !madeUp && h('p', {class: 'notice'}, REAL_ANSWERS));
      say(status, null);
      showChosen(chosen);
      byId('recommendation').focus();
    } catch (failure) {
      if (!signal.aborted) {
        say(status, null);
        throw failure;
      }
    }
  }

  function showChosen(mechanism) {
    chosen = mechanism;
    for (const button of byId('trial-results').querySelectorAll('[data-mechanism]')) {
      const isChosen = button.dataset.mechanism === chosen;
      button.ariaPressed = String(isChosen);
      button.textContent = isChosen ? '✓ In use' : 'Use this one';
    }
    say(byId('not-recommended'), recommended && recommended !== chosen ? `The trial recommends another way: ${mechanismInWords(recommended)}.` : null);
  }

  byId('run-trial').addEventListener('click', ({target}) => attempt(target, error, async () => {
    const {body, plan} = current();
    await (trips && byId('use-trips').checked
      ? run('the trips in your files', trips)
      : run('a made-up crowd', (await simulatedBatch(body.seats, {...body, plan}, await example(body))).body, {madeUp: true}));
  }));
  byId('save-trips').addEventListener('click', () => download('players.ndjson', trips));
  const intake = fileIntake({
    control: byId('trial-file'), panel: byId('trial-intake'), error,
    session: () => current().body,
    async check(batch) {
      const {seatsTaken, warnings} = await operatorPost('/trials', {json: {session: current().body, players: await textOf(batch.body)}});
      return {count: seatsTaken, warnings};
    },
    action: count => `Run the trial with ${count}`,
    use: async (name, batch) => run(name, await textOf(batch.body)),
    keepOpen: true,
  });

  return {
    showChosen,

    offerTrips(text) {
      trips = text;
      byId('trips-field').hidden = byId('save-trips').hidden = !trips;
    },

    /** Drops the results, which were for another session. A file is matched to one game, and goes with it. */
    outdate({keepFile}) {
      if (!keepFile) {
        intake.close();
      }
      if (running.signal.aborted || status.hidden && !byId('trial-results').hasChildNodes()) {
        return;
      }
      running.abort();
      recommended = null;
      fill(byId('trial-results'));
      say(status, 'The draft has changed. Run the trial again.');
      showChosen(chosen);
    },
  };
}

/** Noise makes private runs differ, so one good run proves little. The worst is the fullest over a capacity, or else has the most regret. */
async function worstOfSeveral(plan, runOnce) {
  const start = performance.now();
  const trials = [];
  do {
    trials.push(await runOnce());
  } while (plan.private && trials.length < MOST_REPEATS && performance.now() - start < REPEAT_FOR);
  const overflow = ({mediated}) => Math.max(1, mediated.fullest ?? 0);
  trials.sort((a, b) => overflow(b) - overflow(a) || b.mediated.meanRegret - a.mediated.meanRegret);
  return {trial: trials[0], repeats: trials.length};
}

/** Runs every private mechanism that takes the session, and the first exact one. It fails only if none could run. */
async function runEach(body, players, signal, onStart) {
  const [runs, failures] = [[], []];
  let firstFailure;
  let privateUntried = false;
  for (const {name, isPrivate} of MECHANISMS) {
    const session = withMechanism(body, name);
    const plan = (isPrivate || runs.every(run => run.plan.private)) && await operatorPost('/plans', {json: session, signal}).catch(failure => {
      if (failure.passing) {
        throw failure;
      }
    });
    if (plan) {
      onStart(name);
      try {
        runs.push({plan, ...await worstOfSeveral(plan, () => operatorPost('/trials', {json: {session, players}, signal}))});
      } catch (failure) {
        firstFailure ??= failure;
        privateUntried ||= isPrivate;
        failures.push(`${mechanismInWords(name)} could not be tried. ${failure.message}`);
      }
    }
  }
  signal.throwIfAborted();
  if (runs.length === 0) {
    throw firstFailure ?? new Error('No mechanism takes this session.');
  }
  return {runs, failures, privateUntried};
}
