import { query } from './api.js';
import { html, problem, show } from './dom.js';
import { fieldName, visible } from './format.js';
import { currentRoute, go } from './route.js';

function exampleFor(item) {
  const text = item.fields.find((field) => field.type === 'string');
  const number = item.fields.findLast((field) => field.numeric);
  const parts = [number && `${fieldName(number.name)} > 1`, text && `${fieldName(text.name)} LIKE '^a'`].filter(Boolean);
  const loose = { documents: "address.city = 'Oslo'", blobs: 'length > 1000' }[item.section] ?? "value = 'text'";
  return item.fields.length > 0 ? parts.join(' AND ') || `${fieldName(item.fields[0].name)} IS NOT NULL` : loose;
}

function menu(label, id, content) {
  const popover = html('div', { id, class: 'menu', popover: true }, content);
  const place = (event) => {
    const box = event.currentTarget.getBoundingClientRect();
    popover.style.top = `${box.bottom + 4}px`;
    popover.style.right = `${Math.max(8, innerWidth - box.right)}px`;
  };
  return [html('button', { type: 'button', popovertarget: id, class: 'opens', onclick: place }, label), popover];
}

/** The filter, the sort, the choice of fields and the downloads. */
export class Toolbar {
  #item;
  #filter;
  #sort;
  #mistake = html('div', { id: 'mistake' });
  #downloads = html('div');
  #choices;

  constructor(item) {
    this.#item = item;
    const box = (name, label, placeholder) => html('input', { name, id: name, 'aria-label': label, placeholder,
      'aria-describedby': 'mistake', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' });
    this.#filter = box('filter', 'Filter', `Filter, such as ${exampleFor(item)}`);
    this.#sort = box('sort', 'Sort', 'Sort: name, !other');
    this.#choices = item.fields.map((field) => html('input', { type: 'checkbox', value: field.name, onchange: () => this.#choose() }));
    const apply = (event) => {
      event.preventDefault();
      go({ filter: this.#filter.value.trim(), sort: this.#sort.value.trim(), page: 1 });
    };
    this.element = html('div', { class: 'toolbar' },
      html('form', { onsubmit: apply }, this.#filter, this.#sort, html('button', { class: 'primary' }, 'Apply'),
        this.#choices.length > 1 && menu('Fields', 'fields', this.#choices.map((choice) => html('label', {}, choice, visible(choice.value)))),
        menu('Download', 'downloads', this.#downloads)),
      this.#mistake);
  }

  focus() {
    this.#filter.select();
  }

  /** Takes the route, and the parameters that select its rows. */
  update(route, selection) {
    // A text box drops line breaks, which a key in the filter of a link may have. The route keeps them.
    this.#filter.value = route.filter;
    this.#sort.value = route.sort;
    this.#choices.forEach((choice) => (choice.checked = !route.hide.includes(choice.value)));
    const chosen = this.#choices.filter((choice) => choice.checked);
    chosen.forEach((choice) => (choice.disabled = chosen.length === 1));
    const field = chosen.length < this.#choices.length ? chosen.map((choice) => choice.value) : [];
    const link = (format, label, note) => html('a', { href: `download/${format}?${query({ ...selection, field })}`, download: true,
      onclick: () => this.#downloads.parentElement.hidePopover() }, label, html('small', {}, note));
    show(this.#downloads,
      link('csv', 'CSV', 'All matching rows, for a spreadsheet'),
      link('jsonl', 'JSON Lines', 'An object on each line'),
      this.#item.canBeSaved && link('rize', 'New database', 'Keeps types, and the password if there is one'));
  }

  /** Shows an error below the boxes and selects the word that it is about, or with none, clears it. */
  report(error) {
    show(this.#mistake, error && problem(error));
    const [, position, what] = error?.message.match(/^At position (\d+) of the (filter|sort)/) ?? [];
    const culprit = { filter: this.#filter, sort: this.#sort }[what];
    for (const input of [this.#filter, this.#sort]) input.setAttribute('aria-invalid', String(input === culprit));
    if (culprit) {
      const start = position - 1;
      culprit.focus();
      culprit.setSelectionRange(start, start + culprit.value.slice(start).match(/^\S*/)[0].length);
    }
    if (error) show(this.#downloads, html('small', {}, 'There is nothing to download.'));
  }

  #choose() {
    const hide = this.#choices.filter((choice) => !choice.checked).map((choice) => choice.value);
    if (String(hide) !== String(currentRoute().hide)) go({ hide });
  }
}
