import { diagram } from './diagram.js';
import { html, icon, problem, show } from './dom.js';
import { bytes, count, counted, visible } from './format.js';
import { linkTo } from './route.js';

function bar(share) {
  const filled = html('span');
  filled.style.width = `${Math.max(1, share * 100)}%`;
  return html('div', { class: 'bar' }, filled);
}

/** Takes no sizes while they are being measured. */
function listing(items, sizes) {
  const largest = Object.values(sizes?.items ?? {}).reduce((most, size) => Math.max(most, size.bytes ?? 0), 1);
  const rows = items.map((item) => {
    const size = sizes?.items[item.id];
    const shared = size && html('span', { class: 'faint' }, `of ${bytes(sizes.collections)} shared`);
    return html('tr', {},
      html('td', {}, html('a', { href: linkTo({ item: item.id }) }, icon(item.section), visible(item.name))),
      html('td', { class: 'faint' }, item.kind),
      html('td', { class: 'number' }, size && count(size.count)),
      html('td', { class: 'number' }, size?.bytes === undefined ? shared : bytes(size.bytes)),
      html('td', { class: 'share' }, size?.bytes > 0 && bar(size.bytes / largest)));
  });
  return html('table', { class: 'listing' },
    html('thead', {}, html('tr', {}, html('th', {}, 'Name'), html('th', {}, 'Kind'),
      html('th', { class: 'number' }, 'Rows'), html('th', { class: 'number' }, 'Size'), html('td'))),
    html('tbody', {}, rows));
}

function totals(sizes) {
  const rows = Object.values(sizes.items).reduce((sum, size) => sum + size.count, 0);
  // A file has headers beside its data. A server tells of nothing but the data.
  return `${counted(rows, 'row')} · ${bytes(sizes.live)} of data${sizes.file > sizes.live ? ` in a file of ${bytes(sizes.file)}` : ''}`;
}

/** The whole database: its relationships, and the size of each item once that is known. */
export function overview(catalog, name, measuring) {
  const summary = html('span', { class: 'faint', id: 'summary' }, 'Measuring…');
  const list = html('div', { class: 'card' }, listing(catalog.items));
  const tables = catalog.items.filter((item) => item.section === 'table');
  measuring.then(
    (sizes) => {
      show(summary, totals(sizes));
      show(list, listing(catalog.items, sizes));
    },
    (error) => summary.replaceWith(problem(error)),
  );
  return html('div', { class: 'sheet' },
    html('header', { class: 'title' }, html('h1', { title: catalog.name }, name), summary),
    tables.some((table) => table.relationships.length > 0) &&
      [html('h2', {}, 'Relationships'), html('div', { class: 'card canvas' }, diagram(tables))],
    html('h2', {}, 'Contents'),
    catalog.items.length > 0 ? list : html('p', { class: 'card empty' }, 'This database is empty.'));
}
