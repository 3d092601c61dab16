import { ask, latest } from './api.js';
import { Chart } from './chart.js';
import { html, iconButton, problem, show } from './dom.js';
import { count, counted, nounOf, visible } from './format.js';
import { columnsOf, grid } from './grid.js';
import { PAGE_SIZE, Pager } from './pager.js';
import { definition, rowDetails } from './panel.js';
import { go } from './route.js';
import { Toolbar } from './toolbar.js';
import { contentOf, tree } from './values.js';

/** The rows of one item. It stays in place while its route changes, so the focus does too. */
export class ItemView {
  #route;
  #paging;
  #answer;
  #total;
  #counted;
  #opened;
  #toolbar;
  #chart;
  #pager = new Pager();
  #summary = html('span', { class: 'faint', id: 'summary' });
  #rows = html('div', { class: 'rows' });
  #panel = html('aside', { class: 'panel', hidden: true });
  #mode = html('button', { type: 'button', onclick: () => go({ view: this.#route.view ? '' : 'grid' }) });
  #askForRows = latest('rows', (answer) => this.#showRows(answer), (error) => this.#showRows(undefined, error));
  #askForCount = latest('count', (answer) => this.#showTotal(answer.count), () => this.#showTotal(undefined));

  constructor(item) {
    this.item = item;
    this.#toolbar = new Toolbar(item);
    this.#chart = item.section === 'series' && item.fields.some((field) => field.numeric && !field.key) ? new Chart(item) : undefined;
    const define = (event) => this.#open('Definition', definition(item), event.currentTarget);
    this.element = html('div', { class: 'item' },
      html('header', { class: 'title' }, html('h1', {}, visible(item.name)), item.kind !== item.name && html('span', { class: 'badge' }, item.kind),
        this.#summary,
        item.section === 'documents' && this.#mode,
        item.fields.length > 0 && html('button', { type: 'button', onclick: define }, 'Definition')),
      this.#toolbar.element,
      this.#chart?.element,
      html('div', { class: 'body' }, this.#rows, this.#panel),
      this.#pager.element);
  }

  update(route) {
    const { item, filter, sort, from, before } = route;
    const isRefresh = JSON.stringify(route) === JSON.stringify(this.#route);
    this.#route = route;
    const selection = { item, filter, sort, from, before };
    this.#toolbar.update(route, selection);
    show(this.#mode, route.view ? 'Show as trees' : 'Show as a grid');
    this.#rows.setAttribute('aria-busy', 'true');
    const matching = { item, filter, from, before };
    if (isRefresh || JSON.stringify(matching) !== this.#counted) {
      this.#counted = JSON.stringify(matching);
      this.#answer = undefined;
      this.#showTotal(undefined);
      this.#askForCount(matching);
    }
    this.#paging = { ...selection, total: this.#total };
    this.#askForRows({ ...this.#paging, skip: this.#skipped, size: PAGE_SIZE });
    this.#chart?.update(matching, route.plot, isRefresh);
  }

  press(event) {
    const action = {
      '/': () => this.#toolbar.focus(),
      '[': () => this.#pager.turn('previous'),
      ']': () => this.#pager.turn('next'),
      Escape: () => this.#close()?.focus(),
    }[event.key];
    if (action && event.key !== 'Escape') event.preventDefault();
    action?.();
  }

  get #skipped() {
    return (this.#route.page - 1) * PAGE_SIZE;
  }

  #showTotal(total) {
    this.#total = total;
    const isNarrowed = this.#route.filter || this.#route.from || this.#route.before;
    show(this.#summary, total !== undefined && `${counted(total, nounOf(this.item))}${isNarrowed ? ' found' : ''}`);
    this.#pager.update(this.#route.page, this.#answer, total);
  }

  #showRows(answer, error) {
    const focused = document.activeElement?.dataset?.field;
    const { scrollLeft } = this.#rows;
    this.#answer = answer;
    this.#close();
    this.#toolbar.report(error);
    this.#pager.update(this.#route.page, answer, this.#total);
    const nothing = this.#route.page > 1 ? 'This page is past the end.' : this.#route.filter ? 'Nothing matches this filter.' : 'It is empty.';
    show(this.#rows, answer && [this.#draw(answer), answer.rows.length === 0 && html('p', { class: 'empty' }, nothing)]);
    this.#rows.setAttribute('aria-busy', 'false');
    this.#rows.scrollTo(scrollLeft, 0);
    [...this.#rows.querySelectorAll('th button')].find((button) => button.dataset.field === focused)?.focus();
  }

  #draw(answer) {
    if (this.item.section === 'documents' && !this.#route.view) {
      return html('div', { class: 'documents' }, answer.rows.map((row, i) =>
        tree(new Map(row.fields).get('id')?.text ?? '', contentOf(row), i === 0 ? 2 : 0,
          (draw) => this.#complete(i, (whole) => draw(contentOf(whole))))));
    }
    const columns = columnsOf(this.item, answer.rows).filter((column) => !this.#route.hide.includes(column.name));
    return grid(columns, answer, this.#route.sort, this.#skipped, (i, element) => {
      const open = (row) => this.#open(`Row ${count(this.#skipped + i + 1)}`, rowDetails(this.item, row, answer.links), element);
      open(answer.rows[i]);
      this.#complete(i, (whole) => this.#opened === element && open(whole));
    });
  }

  /** Reads a row again on its own if the page had no room for all of it. After a write, another may stand in its place. */
  #complete(i, onWhole) {
    const row = this.#answer?.rows[i];
    const first = (each) => each.fields[0][1].text?.slice(0, 100);
    if (!row?.cut) return;
    ask('rows', { ...this.#paging, skip: this.#skipped + i, size: 1 }).then(
      ({ rows: [whole] }) => whole && first(whole) === first(row) && onWhole(whole),
      (error) => this.#open('Cannot read the row', problem(error), this.#rows),
    );
  }

  #open(title, content, opener) {
    this.#close();
    this.#opened = opener;
    opener.classList.add('opened');
    this.#panel.hidden = false;
    show(this.#panel, html('header', {}, html('h2', {}, title), iconButton('close', 'Close', () => this.#close()?.focus())), content);
  }

  /** Returns what had opened the panel. */
  #close() {
    const opener = this.#opened;
    opener?.classList.remove('opened');
    this.#opened = undefined;
    this.#panel.hidden = true;
    return opener;
  }
}
