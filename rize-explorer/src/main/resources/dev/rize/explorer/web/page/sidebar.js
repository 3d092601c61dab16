import { html, icon, iconButton, show } from './dom.js';
import { count, visible } from './format.js';
import { linkTo } from './route.js';

const GROUPS = [
  ['Tables', ['table']],
  ['Documents', ['documents']],
  ['Series', ['series']],
  ['Collections', ['collection', 'children']],
  ['Other', ['settings', 'blobs']],
];

function toggleTheme() {
  const root = document.documentElement;
  const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
  sessionStorage.setItem('theme', root.dataset.theme);
}

/** The list of everything in the database. */
export class Sidebar {
  name = '';
  #element;
  #links = new Map();
  #sizes;

  constructor(element) {
    this.#element = element;
    const theme = sessionStorage.getItem('theme');
    if (theme) document.documentElement.dataset.theme = theme;
  }

  hasFocus() {
    return this.#element.contains(document.activeElement);
  }

  /** Is built again only if the items have changed, and so keeps its focus and its scroll position. */
  show(catalog, currentId) {
    const ids = ['', ...catalog.items.map((item) => item.id)];
    if (ids.length !== this.#links.size || ids.some((id) => !this.#links.has(id))) this.#build(catalog);
    this.#links.forEach((link, id) => link.setAttribute('aria-current', id === currentId ? 'page' : 'false'));
  }

  showSizes(sizes) {
    this.#sizes = sizes;
    this.#links.forEach((link, id) => show(link.lastChild, sizes?.items[id] && count(sizes.items[id].count)));
  }

  #build(catalog) {
    this.name = visible(catalog.name.split(/[\\/]/).pop());
    this.#links.clear();
    const groups = GROUPS.map(([title, sections]) => {
      const items = catalog.items.filter((item) => sections.includes(item.section));
      return items.length > 0 && [html('h2', {}, title), items.map((item) => this.#link(item))];
    });
    show(
      this.#element,
      html('header', {}, html('img', { src: 'icon.svg', alt: '' }), html('strong', {}, 'Rize'),
        html('span', { class: 'badge' }, 'read-only'), iconButton('theme', 'Light or dark', toggleTheme)),
      this.#link({ id: '', section: 'overview', name: 'Overview' }),
      groups,
    );
    this.showSizes(this.#sizes);
  }

  #link(item) {
    const link = html('a', { href: linkTo({ item: item.id }), title: item.name },
      icon(item.section), html('span', { class: 'name' }, visible(item.name)), html('small'));
    this.#links.set(item.id, link);
    return link;
  }
}
