// The controls with which an organiser matches a file's columns to the game's questions, and explains its unclear answers.
import {fill, h} from '../../dom.js';
import {sameJson} from '../../json.js';
import {memoryOf} from '../../memory.js';
import {number, some} from '../../words.js';
import {isWithin} from './answers.js';
import {guessColumns} from './columns.js';
import {convert, LEAVE_OUT} from './convert.js';

const MOST_UNCLEAR = 40;
const MOST_FAULTS = 5;
/** With more options than this, such as a city's places, an answer's meaning is typed and not picked. */
const MOST_PICKED = 200;

const EXTRAS = [{id: 'ref', label: 'Who it is (comes back with the suggestion)', none: 'Not in the file'}, {id: 'count', label: 'How many players the row stands for', none: 'One each'}];

/** What an organiser has said that words in a file mean, by the question and the word, so that she says it only once. */
const remembered = memoryOf('meaning');

/**
 * @param seated the names that already have seats
 * @param onChange gets the {csv, names, warnings} of a complete matching, or null with the reason why it is not complete
 */
export function matchingView(table, survey, seated, onChange) {
  const columns = guessColumns(table, survey.fields);
  const meanings = new Map();
  const unclearList = h('div', {class: 'meanings'});
  const faultList = h('div');
  const skipFaults = h('input', {type: 'checkbox', name: 'skip-faults', onchange: () => update()});
  const faultNotice = h('div', {class: 'notice'}, faultList, h('label', {class: 'tick'}, skipFaults, 'Leave these rows out'));

  const [repeats, returning] = [peopleNotice('last-only', update), peopleNotice('new-only', update)];
  const ticks = () => ({lastOnly: repeats.ticked(), newOnly: returning.ticked()});
  const converted = () => convert(table, survey, columns, meanings, {seated, ...ticks()});

  function update(columnsChanged = false) {
    if (columnsChanged) {
      converted().unclear.filter(({key}) => !meanings.has(key)).forEach(answer => meanings.set(answer.key, recalled(answer)));
    }
    const before = ticks();
    const found = converted();
    repeats.show(found.repeated, 'in more than one row', 'Keep only the last answer of each');
    returning.show(found.seated, 'already seated from an earlier file', 'Leave them out, so that their earlier answers stand');
    // Showing the names can tick their boxes, and only then must the file be converted again.
    const {unclear, faults, waiting, warnings, players, names, csv} = sameJson(before, ticks()) ? found : converted();
    if (columnsChanged) {
      fill(unclearList, unclear.length > 0 && h('h3', {}, 'Say what these answers mean'),
        unclear.length > MOST_UNCLEAR && h('p', {class: 'notice'}, `${number(unclear.length)} different answers cannot be read, and these are the first. `
          + 'Check that each column above is the right one, or mend the file.'),
        unclear.slice(0, MOST_UNCLEAR).map(answer => meaningRow(answer, meanings, update)));
    }
    fill(faultList, faults.slice(0, MOST_FAULTS).map(fault => h('p', {}, fault)), faults.length > MOST_FAULTS && h('p', {}, `${number(faults.length - MOST_FAULTS)} more.`));
    faultNotice.hidden = faults.length === 0;
    const lacking = [
      waiting && 'Say what each unclear answer means.',
      faults.length > 0 && !skipFaults.checked && 'Mend those rows in the file, or leave them out.',
      players === 0 && (found.seated.length > 0 ? 'There is nobody new in this file.' : 'No row has any answers. Pick the columns that hold them.'),
    ].find(Boolean);
    onChange(lacking ? null : {csv: csv(), names, warnings}, lacking);
  }

  const elements = [
    h('h3', {}, 'Match the file\'s columns'),
    h('p', {class: 'muted'}, 'Check each guess. Only the columns that are picked here are used.'),
    h('div', {class: 'matches'}, [...survey.fields, ...EXTRAS].map(field => columnRow(field, table, columns, () => update(true)))),
    unclearList,
    faultNotice,
    repeats.element,
    returning.element,
  ];
  update(true);
  return elements;
}

/** A notice about some names, with a box to tick. It starts ticked for email addresses, since two people can share any other name. */
function peopleNotice(name, changed) {
  let touched = false;
  const box = h('input', {type: 'checkbox', name, onchange() {
    touched = true;
    changed();
  }});
  const [fact, choice] = [h('p'), h('span')];
  const element = h('div', {class: 'notice'}, fact, h('label', {class: 'tick'}, box, choice));
  return {
    element,
    ticked: () => box.checked,
    show(names, what, remedy) {
      element.hidden = names.length === 0;
      fact.textContent = `${names.length === 1 ? 'This name is' : `${number(names.length)} names are`} ${what}: ${some(names)}.`;
      choice.textContent = remedy;
      box.checked = touched ? box.checked : names.every(each => each.includes('@'));
    },
  };
}

const memoryKey = ({field, text}) => JSON.stringify([field.label, text]);

/** The meaning that she gave this word before, if it is still an answer. An empty cell is asked about every time. */
function recalled(answer) {
  const {field, text} = answer;
  const {meaning} = remembered.get(memoryKey(answer));
  return text && (field.options ? field.options.includes(meaning) : typeof meaning === 'number' && isWithin(meaning, field)) ? meaning : undefined;
}

function columnRow({id, label, none = 'Not in the file'}, {header, rows}, columns, changed) {
  const sample = h('small');
  const showSample = () => {
    const cells = columns.has(id) ? [...new Set(rows.slice(0, 50).map(row => row[columns.get(id)]).filter(Boolean))].slice(0, 3) : [];
    sample.textContent = cells.length > 0 ? `Such as ${cells.join(' · ')}` : '';
  };
  function onchange({target}) {
    if (target.value === '') {
      columns.delete(id);
    } else {
      columns.set(id, Number(target.value));
    }
    showSample();
    changed();
  }
  showSample();
  return h('label', {}, label,
    h('select', {name: `column.${id}`, onchange}, h('option', {value: ''}, none),
      header.map((name, column) => h('option', {value: column, selected: columns.get(id) === column}, name || `Column ${column + 1}`))),
    sample);
}

function meaningRow({key, field, text, noColumn, rows}, meanings, changed) {
  const picked = field.options?.length <= MOST_PICKED;
  const special = new Map([['cannot', null], ['out', LEAVE_OUT]]);
  const known = meanings.get(key);
  const kind = h('select', {onchange: read}, h('option', {value: ''}, 'Choose…'),
    picked ? field.options.map((option, index) => h('option', {value: index}, option)) : h('option', {value: 'typed'}, field.options ? 'This name:' : 'This number:'),
    field.canRuleOut && h('option', {value: 'cannot'}, 'She cannot do it'),
    !noColumn && h('option', {value: 'out'}, 'Leave those rows out'));
  const typed = h('input', {type: field.options ? 'text' : 'number', step: 'any', min: field.min, max: field.max, 'aria-label': `The meaning of ${text || 'no answer'}`, oninput: read});
  if (known !== undefined) {
    kind.value = [...special].find(([, meaning]) => meaning === known)?.[0] ?? (picked ? field.options.indexOf(known) : 'typed');
    typed.value = kind.value === 'typed' ? known : '';
  }
  typed.hidden = kind.value !== 'typed';

  function meaning() {
    if (kind.value !== 'typed') {
      return special.has(kind.value) ? special.get(kind.value) : field.options?.[kind.value];
    }
    return field.options ? field.options.find(option => option === typed.value.trim()) : [typed.valueAsNumber].find(x => isWithin(x, field));
  }
  function read() {
    typed.hidden = kind.value !== 'typed';
    meanings.set(key, meaning());
    remembered.update(memoryKey({field, text}), {meaning: meaning()});
    changed();
  }

  const range = field.max != null ? ` A number must be from ${number(field.min)} to ${number(field.max)}.` : '';
  const where = noColumn ? 'It has no column, so this counts for everyone.' : `In ${rows.size === 1 ? 'row' : 'rows'} ${some([...rows])}.`;
  const asked = field.id === field.question || noColumn ? field.label : 'A choice';
  return h('div', {class: 'inline'},
    h('label', {}, noColumn ? asked : `${asked.replace(/\?$/, '')}: ${text ? `“${text}”` : 'an empty cell'}`, h('small', {}, where + range), kind), typed);
}
