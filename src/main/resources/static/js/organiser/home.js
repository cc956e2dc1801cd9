// The organiser's first view: her sessions and drafts, and the jobs that she can start from.
import {byId, fill, h} from '../dom.js';
import {moment, nameOf} from '../words.js';
import {listExamples} from './examples.js';
import {drafts, forgetDraft, sessions} from './sessions.js';

const FEATURED = ['sittings', 'co-op', 'festival', 'town'];

export async function showHome() {
  const examples = await listExamples();
  const exampleCard = ({name, title, story}) => card({example: name}, title, story);
  fill(byId('jobs'),
    card({start: 'empty'}, 'Start from an empty form', 'List your own options or time slots, and say how crowding hurts.'),
    FEATURED.map(name => exampleCard(examples.find(example => example.name === name))),
    card({start: 'roads'}, 'Upload a road network', 'Route drivers through your own city, from its TNTP or GMNS files.'));
  fill(byId('examples'), examples.filter(({name}) => !FEATURED.includes(name)).map(exampleCard));
  showMine();
  byId('home').hidden = false;
}

function card(fields, job, story) {
  return h('li', {}, h('a', {class: 'job', href: `design.html#${new URLSearchParams(fields)}`}, h('strong', {}, job), h('small', {}, story)));
}

function showMine() {
  const all = (memory, time) => memory.ids().map(id => ({id, ...memory.get(id)})).sort((a, b) => b[time] - a[time]);
  const items = [
    ...all(drafts, 'changed').map(draft => h('li', {},
      h('a', {href: `design.html#${new URLSearchParams({draft: draft.id})}`}, nameOf(draft), h('small', {}, ` draft of ${moment(draft.changed)}`)),
      h('button', {type: 'button', 'aria-label': `Discard the draft ${nameOf(draft)}`, onclick: () => discard(draft)}, 'Discard'))),
    ...all(sessions, 'created').map(entry => h('li', {},
      h('a', {href: `#${new URLSearchParams({session: entry.id})}`}, nameOf(entry), h('small', {}, ` ${entry.closed ? 'closed, ' : ''}made ${moment(entry.created)}`)))),
  ];
  byId('mine').hidden = items.length === 0;
  fill(byId('my-sessions'), items);
}

function discard(draft) {
  if (confirm(`Discard the draft "${nameOf(draft)}"?`)) {
    forgetDraft(draft.id);
    showMine();
  }
}
