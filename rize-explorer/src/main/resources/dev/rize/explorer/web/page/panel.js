// What the panel beside the rows can show: one row in full, or the definition of a table.

import { ask, query } from './api.js';
import { html, problem, show } from './dom.js';
import { count, visible } from './format.js';
import { linked, referrers } from './grid.js';
import { linkToTable } from './route.js';
import { inline, tree } from './values.js';

const BYTES_PER_LINE = 8;

function hexDump(hex) {
  const lines = hex.match(new RegExp(`.{1,${2 * BYTES_PER_LINE}}`, 'g')) ?? [];
  return lines.map((line, i) => {
    const pairs = line.match(/../g);
    const text = pairs.map((pair) => String.fromCharCode(parseInt(pair, 16))).join('').replace(/[^ -~]/g, '·');
    return `${(i * BYTES_PER_LINE).toString(16).padStart(4, '0')}  ${pairs.join(' ').padEnd(3 * BYTES_PER_LINE)} ${text}`;
  }).join('\n');
}

function blob(key) {
  const dump = html('pre', { class: 'dump' });
  ask('blob', { key }).then(({ hex }) => show(dump, hexDump(hex)), (error) => dump.replaceWith(problem(error)));
  return [html('p', {}, html('a', { class: 'button', href: `download/blob?${query({ key })}`, download: true }, 'Download this blob')),
    html('h3', {}, 'First bytes'), dump];
}

function referrer(link) {
  const number = html('small');
  ask('count', { item: `table:${link.table}`, filter: link.filter })
    .then((answer) => show(number, count(answer.count)), () => show(number, '?'));
  return html('a', { class: 'chip', href: linkToTable(link.table, link.filter) }, link.label, number);
}

export function rowDetails(item, row, links) {
  const inward = referrers(row, links);
  return [
    html('div', { class: 'fields' }, row.fields.map(([name, value]) => (value.parts
      ? tree(name, value, 2)
      : html('div', { class: 'leaf' }, html('span', { class: 'label' }, visible(name)), linked(name, inline(value, true), row, links))))),
    inward.length > 0 && [html('h3', {}, 'Referred to by'), html('p', {}, inward.map(referrer))],
    item.section === 'blobs' && blob(new Map(row.fields).get('key').text),
  ];
}

export function definition(item) {
  const line = (label, ...rest) => html('div', { class: 'leaf' }, html('span', { class: 'label' }, visible(label)), html('span', {}, rest));
  const part = (title, lines) => lines.length > 0 && [html('h3', {}, title), html('div', { class: 'fields' }, lines)];
  return [
    part('Fields', item.fields.map((field) =>
      line(field.name, visible(field.type), field.key ? ', key' : field.required && ', required'))),
    part('Indexes', item.indexes.map((index) => line(index.fields.join(', '), index.unique ? 'unique' : 'not unique'))),
    part('Relationships', item.relationships.map((key) =>
      line(key.fields.join(', '), html('a', { href: linkToTable(key.target) }, visible(key.target)),
        `, on delete ${key.onDelete.toLowerCase().replace('_', ' ')}`))),
  ];
}
