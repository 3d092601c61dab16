import { html } from './dom.js';
import { count, fieldName, visible } from './format.js';
import { go, linkToTable } from './route.js';
import { inline } from './values.js';

/** Documents can have any number of different fields. The panel of a row shows all of its own. */
const MOST_LOOSE_COLUMNS = 60;

/** The declared fields, or else those that the rows of this page have. */
export function columnsOf(item, rows) {
  if (item.fields.length > 0) return item.fields;
  const names = new Set(rows.flatMap((row) => row.fields.map(([name]) => name)));
  return [...names].slice(0, MOST_LOOSE_COLUMNS).map((name) => ({
    name,
    numeric: rows.every((row) => row.fields.every(([other, value]) => other !== name || value.kind === 'number')),
  }));
}

/** A field's value, as a link if it is part of a foreign key that refers to a row. */
export function linked(name, content, row, links) {
  const i = links.findIndex((link, each) => link.outward && link.here.includes(name) && row.links[each] !== null);
  if (i < 0) return content;
  return html('a', { class: 'reference', href: linkToTable(links[i].table, row.links[i]), title: `Go to this ${links[i].table}` }, content);
}

/** The tables that can refer to a row, each with the filter that finds those rows. */
export function referrers(row, links) {
  const inward = links.map((link, i) => ({ ...link, filter: row.links[i] })).filter((link) => !link.outward);
  return inward.filter((link) => link.filter !== null).map((link) => {
    const isOneOfSeveral = inward.some((other) => other !== link && other.table === link.table);
    return { ...link, label: visible(isOneOfSeveral ? `${link.table} by ${link.there.join(', ')}` : link.table) };
  });
}

/** A click goes from ascending to descending to the stored order. */
function heading(column, sort) {
  const name = fieldName(column.name);
  const [state, next] = sort === name ? ['ascending', `!${name}`] : sort === `!${name}` ? ['descending', ''] : [undefined, name];
  return html('th', { scope: 'col', class: column.numeric && 'number', 'aria-sort': state },
    html('button', { type: 'button', 'data-field': column.name, onclick: () => go({ sort: next, page: 1 }) },
      html('span', { class: 'name' }, visible(column.name)),
      column.type && html('small', { title: column.type }, column.key && html('b', {}, 'key '), visible(column.type))));
}

function moveWithin(event) {
  const row = event.target;
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
  if (row.matches('tr') && next) {
    event.preventDefault();
    [row.tabIndex, next.tabIndex] = [-1, 0];
    next.focus();
  } else if (row.matches('tr') && event.key === 'Enter') {
    row.click();
  }
}

/** One page of rows. `onOpen` is given the number of a row within the page, and its element. */
export function grid(columns, page, sort, skipped, onOpen) {
  const hasReferrers = page.links.some((link) => !link.outward);
  const rows = page.rows.map((row, i) => {
    const values = new Map(row.fields);
    const open = (event) => !event.target.closest('a') && getSelection().isCollapsed && onOpen(i, event.currentTarget);
    return html('tr', { tabindex: i === 0 ? 0 : -1, onclick: open },
      html('th', { scope: 'row' }, count(skipped + i + 1)),
      columns.map(({ name, numeric }) => html('td', { class: numeric && 'number' },
        values.has(name) && linked(name, inline(values.get(name)), row, page.links))),
      html('td', { class: 'referrers' }, referrers(row, page.links)
        .map((link) => html('a', { class: 'chip', href: linkToTable(link.table, link.filter) }, link.label))));
  });
  return html('table', { class: 'grid' },
    html('thead', {}, html('tr', {}, html('td'), columns.map((column) => heading(column, sort)),
      html('th', { scope: 'col', class: 'referrers' }, hasReferrers && 'Referred to by'))),
    html('tbody', { onkeydown: moveWithin }, rows));
}
