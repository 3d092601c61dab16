// All that a view shows is in the fragment of the address, so links, reloads and the back button need nothing more.

import { query } from './api.js';

export function currentRoute() {
  const given = new URLSearchParams(location.hash.slice(1));
  const text = (name) => given.get(name) ?? '';
  const page = Number(text('page'));
  return {
    item: text('item'),
    filter: text('filter'),
    sort: text('sort'),
    from: text('from'),
    before: text('before'),
    plot: text('plot'),
    view: text('view'),
    hide: given.getAll('hide'),
    page: Number.isSafeInteger(page) && page > 1 ? page : 1,
  };
}

export function linkTo(route) {
  return `#${query({ ...route, page: route.page > 1 ? route.page : '' })}`;
}

export function linkToTable(name, filter) {
  return linkTo({ item: `table:${name}`, filter });
}

/** Changes some of the current route. Going to the same one reads it again. */
export function go(changes) {
  const next = linkTo({ ...currentRoute(), ...changes });
  if (next === linkTo(currentRoute())) {
    dispatchEvent(new HashChangeEvent('hashchange'));
  } else {
    location.hash = next;
  }
}
