// Takes a file of players from the organiser: matches its columns if it needs that, and shows the count and warnings before it is used.
import {attempt, fill, h, onFiles, say} from '../../dom.js';
import {surveyOf} from '../../survey.js';
import {number, some} from '../../words.js';
import {hasOwnColumns, namesIn, rowsWithEmptyValues} from './columns.js';
import {isNdjson, tableOf} from './file.js';
import {matchingView} from './matching.js';

const TYPING_PAUSE = 300;

/**
 * A batch is {type, body, names}: a media type, a file or text, and the names in it, in lower case.
 *
 * @param control the file's input
 * @param session gives the session or body that the file is for
 * @param check has the server read a batch without keeping it, and gives {count, warnings}
 * @param action gives the words on the button, from the count of players in words
 * @param use does that with the file's name and the batch
 * @param seated gives the names that already have seats
 * @param usedBefore tells whether a file of this name has been seated
 * @param keepOpen whether the file can be used again
 * @returns {{close: () => void}} which drops the file, as when the game that it was matched to has changed
 */
export function fileIntake({control, panel, error, session, check, action, use, seated = () => new Set(), usedBefore, keepOpen = false}) {
  const matching = h('div');
  const preview = h('div', {class: 'preview', role: 'status'});
  const others = h('div', {class: 'buttons'});
  let timer;
  /** Counts the changes, so that the reply to an earlier one is dropped. */
  let turn = 0;

  function startOver() {
    clearTimeout(timer);
    turn++;
    say(error, null);
    fill(preview);
  }

  function close() {
    startOver();
    fill(panel);
  }

  function showPreview(name, batch, {count, warnings}, ownWarnings) {
    const all = [usedBefore?.(name) && 'A file of this name has been seated before. Seats cannot be given back.', ...ownWarnings, ...warnings].filter(Boolean);
    const onclick = ({target}) => attempt(target, error, async () => {
      await use(name, batch);
      if (!keepOpen) {
        close();
        control.focus();
      }
    });
    fill(preview,
      h('p', {}, h('strong', {}, `${name} has ${players(count)}.`), ' No seat has been taken.'),
      all.length > 0 && h('div', {class: 'notice'}, 'Check this first:', h('ul', {}, all.map(warning => h('li', {}, warning)))),
      h('button', {type: 'button', class: 'primary', onclick}, action(players(count))));
  }

  function match(name, table, survey) {
    fill(others, cancelButton());
    fill(matching, matchingView(table, survey, seated(), (converted, lacking) => {
      startOver();
      fill(preview, h('p', {class: 'muted'}, lacking ?? 'Checking…'));
      const mine = turn;
      timer = converted && setTimeout(async () => {
        const batch = {type: 'text/csv; charset=utf-8', body: converted.csv, names: converted.names};
        const reply = await check(batch).catch(failure => failure);
        if (mine === turn && reply instanceof Error) {
          fill(preview);
          say(error, reply.message);
        } else if (mine === turn) {
          showPreview(name, batch, reply, converted.warnings);
        }
      }, TYPING_PAUSE);
    }));
  }

  const cancelButton = () => h('button', {type: 'button', onclick() {
    close();
    control.focus();
  }}, 'Cancel');

  onFiles(control, error, async ([file]) => {
    close();
    const survey = surveyOf(session());
    const table = isNdjson(file) ? null : await tableOf(file);
    const canMatch = table?.header.length > 0 && survey.fields.length > 0;
    fill(panel, fill(matching), preview, fill(others, cancelButton()));
    // A form's export stays here, since its other columns are none of the server's business.
    if (canMatch && !hasOwnColumns(table, survey.fields)) {
      match(file.name, table, survey);
      return;
    }
    if (canMatch) {
      others.prepend(h('button', {type: 'button', name: 'match', onclick() {
        match(file.name, table, survey);
        matching.querySelector('select').focus();
      }}, 'Match the columns myself'));
    }
    const batch = {type: table ? 'text/csv' : 'application/x-ndjson', body: file, names: table ? namesIn(table) : []};
    const taken = seated();
    const again = batch.names.filter(name => taken.has(name));
    const empty = canMatch ? rowsWithEmptyValues(table, survey.fields) : 0;
    const mine = turn;
    const reply = await check(batch).catch(failure => failure);
    if (mine !== turn) {
      return;
    }
    if (!(reply instanceof Error)) {
      showPreview(file.name, batch, reply, [again.length > 0 && `These are already seated from an earlier file: ${some(again)}.`,
        empty > 0 && `${number(empty)} of the rows give no value for some choice. `
        + 'That is read as 0, which among costs means that it suits her best. If she cannot do it, match the columns yourself.']);
    } else if (reply.code === 'outside-limits' && canMatch && !table.header.some(name => name.includes('.'))) {
      // Columns named just "car" and "train" most likely hold costs as the players' form asks for them, above 0.
      match(file.name, table, survey);
    } else {
      throw reply;
    }
  });
  return {close};
}

const players = count => `${number(count)} ${count === 1 ? 'player' : 'players'}`;
