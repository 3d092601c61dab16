// Builds elements. Strings only ever become text nodes, so stored text is never parsed as markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value);
    } else if (value !== undefined && value !== null && value !== false) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return show(element, children);
}

/** Replaces the children of an element. Lists are flattened, and null and false are left out. */
export function show(element, ...children) {
  const all = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child !== undefined && child !== null && child !== false) all.append(child);
  }
  element.replaceChildren(all);
  return element;
}

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function problem(error) {
  return html('pre', { class: 'problem', role: 'alert' }, error.message);
}

const ICONS = {
  overview: 'M2.5 2.5h4.5v4.5H2.5zM9 9h4.5v4.5H9zM7 4.75h4.25V9',
  table: 'M2 3h12v10H2zM2 6.5h12M6 6.5V13',
  documents: 'M6 2.5C3 2.5 5.5 8 2.5 8c3 0 .5 5.5 3.5 5.5M10 2.5c3 0 .5 5.5 3.5 5.5-3 0-.5 5.5-3.5 5.5',
  series: 'M1.5 11l3.5-5 3 4 3-6.5 3.5 4',
  collection: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  children: 'M2.5 4h11M6.5 8h7M6.5 12h7',
  settings: 'M2 5h12M2 11h12M6 3v4M10.5 9v4',
  blobs: 'M8 2l5.5 3v6L8 14l-5.5-3V5zM2.5 5L8 8l5.5-3M8 8v6',
  theme: 'M13.5 9.5a5.75 5.75 0 1 1-7-7 4.75 4.75 0 0 0 7 7z',
  first: 'M4 4v8M12 4L8 8l4 4',
  previous: 'M10 4L6 8l4 4',
  next: 'M6 4l4 4-4 4',
  last: 'M12 4v8M4 4l4 4-4 4',
  close: 'M4 4l8 8M12 4l-8 8',
};

export function icon(name) {
  return svg('svg', { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svg('path', { d: ICONS[name] }));
}

export function iconButton(name, label, onclick) {
  return html('button', { type: 'button', class: 'square', title: label, 'aria-label': label, onclick }, icon(name));
}
