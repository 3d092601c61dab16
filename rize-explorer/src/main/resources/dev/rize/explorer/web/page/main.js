import { ask } from './api.js';
import { html, problem, show } from './dom.js';
import { ItemView } from './item.js';
import { overview } from './overview.js';
import { currentRoute } from './route.js';
import { Sidebar } from './sidebar.js';

const main = document.getElementById('main');
const sidebar = new Sidebar(document.getElementById('sidebar'));
let catalog;
let view;
let turn = 0;

/** Measuring reads the whole database, so it is done for the first view and for the overview only. */
function measure() {
  const sizes = ask('sizes');
  sizes.then((answer) => sidebar.showSizes(answer), () => sidebar.showSizes(undefined));
  return sizes;
}

async function navigate() {
  const mine = ++turn;
  const route = currentRoute();
  if (view?.item.id === route.item) {
    view.update(route);
    return;
  }
  view = undefined;
  const isFirst = !catalog;
  try {
    catalog = await ask('catalog');
    if (mine !== turn) return;
    sidebar.show(catalog, route.item);
    const item = catalog.items.find((each) => each.id === route.item);
    document.title = `${item ? `${item.name} · ` : ''}${sidebar.name} · Rize`;
    if (!route.item) {
      show(main, overview(catalog, sidebar.name, measure()));
    } else if (item) {
      view = new ItemView(item);
      show(main, view.element);
      view.update(route);
      if (isFirst) measure();
    } else {
      throw new Error(`The database has no ${route.item}. It may have been dropped or emptied.`);
    }
    if (!sidebar.hasFocus()) main.focus();
  } catch (error) {
    if (mine === turn) show(main, html('div', { class: 'sheet' }, problem(error)));
  }
}

addEventListener('hashchange', navigate);
addEventListener('keydown', (event) => {
  const isTyping = event.target.matches('input:not([type=checkbox])');
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (!isShortcut && (!isTyping || event.key === 'Escape')) view?.press(event);
});
navigate();
