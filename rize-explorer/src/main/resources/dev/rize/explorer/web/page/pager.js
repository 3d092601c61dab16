import { html, iconButton, show } from './dom.js';
import { count } from './format.js';
import { go } from './route.js';

export const PAGE_SIZE = 50;

/** Moves between pages. It works before the rows have been counted, except for the way to the last. */
export class Pager {
  #page = 1;
  #pages;
  #range = html('span', { id: 'range', role: 'status' });
  #plan = html('span', { class: 'plan faint' });
  #total = html('span', { class: 'faint' });
  #number = html('input', { id: 'page', inputmode: 'numeric', 'aria-label': 'Page', onchange: () => this.#jump() });
  #buttons = {
    first: iconButton('first', 'First page', () => go({ page: 1 })),
    previous: iconButton('previous', 'Previous page', () => go({ page: this.#page - 1 })),
    next: iconButton('next', 'Next page', () => go({ page: this.#page + 1 })),
    last: iconButton('last', 'Last page', () => go({ page: this.#pages })),
  };

  element = html('footer', { class: 'pager' }, this.#range, this.#plan,
    this.#buttons.first, this.#buttons.previous, this.#number, this.#total, this.#buttons.next, this.#buttons.last);

  /** Either the rows or their total may be yet to come. */
  update(page, answer, total) {
    const shown = answer?.rows.length ?? 0;
    const skipped = (page - 1) * PAGE_SIZE;
    if (page !== this.#page || document.activeElement !== this.#number) this.#number.value = page;
    this.#page = page;
    this.#pages = total === undefined ? undefined : Math.max(1, Math.ceil(total / PAGE_SIZE));
    show(this.#range, shown > 0 && [`${count(skipped + 1)}–${count(skipped + shown)}`, total !== undefined && ` of ${count(total)}`]);
    show(this.#plan, answer?.plan).title = answer?.plan ?? '';
    show(this.#total, this.#pages && `of ${count(this.#pages)}`);
    this.#buttons.first.disabled = this.#buttons.previous.disabled = page === 1;
    this.#buttons.next.disabled = this.#pages ? page >= this.#pages : shown < PAGE_SIZE;
    this.#buttons.last.disabled = !this.#pages || page === this.#pages;
  }

  turn(direction) {
    this.#buttons[direction].click();
  }

  #jump() {
    const wanted = Number(this.#number.value.replace(/\D/g, ''));
    this.#number.value = Math.max(1, Math.min(wanted, this.#pages ?? wanted));
    go({ page: Number(this.#number.value) });
  }
}
