const WHOLE = new Intl.NumberFormat('en');
const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
const NOUNS = { documents: 'document', collection: 'entry', children: 'entry', settings: 'setting', blobs: 'blob' };

export function count(number) {
  return WHOLE.format(number);
}

export function counted(number, noun) {
  return `${count(number)} ${number === 1 ? noun : `${noun.replace(/y$/, 'ie')}s`}`;
}

/** What one row of an item is called. */
export function nounOf(item) {
  return NOUNS[item.section] ?? 'row';
}

export function bytes(number) {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, number)) / 10));
  const scaled = number / 1024 ** power;
  return `${scaled.toFixed(power > 0 && scaled < 100 ? 1 : 0)} ${UNITS[power]}`;
}

/** Shows the characters that are invisible, or that would turn the text around them. */
export function visible(text, keepsLines = false) {
  return text.replace(/[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, (mark) => {
    if (keepsLines && '\n\t'.includes(mark)) return mark;
    return { '\n': '↵', '\t': '⇥' }[mark] ?? `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** A name as a filter or a sort string takes it. */
export function fieldName(name) {
  const isKeyword = /^(not|and|or|null|in|is|like|between|contains|notin|notlike)$/i.test(name);
  return /^[a-z]\w*$/i.test(name) && !isKeyword ? name : `[${name.replaceAll(']', ']]')}]`;
}
