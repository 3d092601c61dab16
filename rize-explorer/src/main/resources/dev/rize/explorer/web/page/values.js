// Draws values as the server describes them: a kind with text, or with parts, and a size if it is a container or was cut.

import { html } from './dom.js';
import { bytes, count, counted, visible } from './format.js';

const SUMMARY_LENGTH = 160;

function outline(value) {
  if (!value.parts) {
    return value.kind === 'text' ? `"${value.text}"` : value.kind === 'bytes' ? bytes(value.size) : value.text;
  }
  let text = '';
  let shown = 0;
  for (; shown < value.parts.length && text.length < SUMMARY_LENGTH; shown++) {
    const [name, part] = value.parts[shown];
    text += `${shown > 0 ? ', ' : ''}${value.kind === 'object' ? `${name}: ` : ''}${outline(part)}`;
  }
  text += shown < value.size ? `${shown > 0 ? ', ' : ''}…` : '';
  return value.kind === 'object' ? `{${text}}` : `[${text}]`;
}

/** A value on one line, or with its own line breaks if there is room. */
export function inline(value, hasRoom = false) {
  if (value.parts) return html('span', { class: 'value outline' }, visible(outline(value)));
  if (value.kind === 'text' && value.text === '') return html('span', { class: 'value null' }, '""');
  const note = value.kind === 'bytes'
    ? `${value.text.length < 2 * value.size ? '…' : ''} ${counted(value.size, 'byte')}`
    : value.size !== undefined && `… ${counted(value.size, 'character')} in all`;
  const text = value.kind === 'bytes' && !hasRoom ? '' : visible(value.text, hasRoom);
  return html('span', { class: `value ${value.kind}` }, text, note && html('span', { class: 'faint' }, note));
}

/**
 * A named value that unfolds. Its parts are drawn when it first opens, and so many levels start open.
 * `complete` may give the value again with what was cut from it.
 */
export function tree(name, value, openLevels, complete) {
  const label = html('span', { class: 'label' }, visible(name));
  if (!value.parts || value.size === 0) return html('div', { class: 'leaf' }, label, inline(value, true));
  const node = html('details', { class: 'tree', open: openLevels > 0 }, html('summary', {}, label, inline(value)));
  const draw = (whole) => node.replaceChildren(node.firstChild, branches(whole, openLevels - 1));
  const unfold = () => {
    if (!node.open || node.children.length > 1) return;
    draw(value);
    complete?.(draw);
  };
  node.addEventListener('toggle', unfold);
  unfold();
  return node;
}

function branches(value, openLevels) {
  const left = value.size - value.parts.length;
  return html('div', { class: 'branches' },
    value.parts.map(([name, part]) => tree(name, part, part.size > 20 ? 0 : openLevels)),
    left > 0 && html('div', { class: 'leaf faint' }, `${count(left)} more, which a download has`));
}

/** A document as one value, without the id that labels it. */
export function contentOf(row) {
  const parts = row.fields.filter(([name]) => name !== 'id');
  return { kind: 'object', parts, size: parts.length };
}
