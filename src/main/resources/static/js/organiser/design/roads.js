// Makes a session from the files of a road network, which the server reads as the `import` command does.
import {attempt, byId, fill, h, onFiles} from '../../dom.js';
import {number} from '../../words.js';
import {operatorPost} from './operator.js';

/** The optional controls, each with the id `road-` and its field in the request. */
const OPTIONS = ['lengthUnit', 'speedUnit', 'timeUnit', 'zones'];

/** @param onImported gets the session's body, and its trips as NDJSON or null. It returns whether it has stored the trips. */
export function setUpRoads(onImported) {
  let files;

  async function read() {
    fill(byId('road-notes'));
    const options = OPTIONS.map(field => [field, byId(`road-${field}`)]).filter(([, control]) => control.value !== '')
      .map(([field, control]) => [field, control.type === 'number' ? control.valueAsNumber : control.value]);
    const imported = await operatorPost('/imports', {json: {files, ...Object.fromEntries(options)}}).catch(failure => {
      byId('road-options').open = true;
      failure.message = failure.message.replace(/^files\b(?!\[)/, 'These files');
      throw failure;
    });
    const stored = onImported(imported.session, imported.players);
    fill(byId('road-notes'), notesView(imported, stored));
  }

  onFiles(byId('road-files'), byId('road-error'), async picked => {
    files = await Promise.all(picked.map(async file => ({name: file.name, content: await base64Of(file)})));
    byId('read-roads').hidden = false;
    await read();
  });
  byId('read-roads').addEventListener('click', ({target}) => attempt(target, byId('road-error'), read));
}

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(';base64,')[1] ?? '');
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

function notesView({format, links, zones, trips, players, assumed, leftOut, warnings}, stored) {
  const list = sentences => h('ul', {}, sentences.map(sentence => h('li', {}, sentence)));
  const folded = (summary, sentences) => sentences.length > 0 && h('details', {}, h('summary', {}, summary), list(sentences));
  return [
    h('p', {}, `Read as ${format}: ${number(links)} links, ${number(zones)} places and ${number(trips)} trips.`,
      players && ' The trial below can use those trips. They take no seats, unless you save them and upload them to the session.',
      players && !stored && ' They are too large for this browser to store, so after a reload you must upload the files again.'),
    warnings.length > 0 && h('div', {class: 'notice'}, 'Check this:', list(warnings)),
    folded('What was assumed', assumed),
    folded('What was left out', leftOut),
  ];
}
