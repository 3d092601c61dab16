import { svg } from './dom.js';
import { visible } from './format.js';
import { layOut } from './layout.js';
import { linkTo } from './route.js';

const WIDTH = 188;
const HEAD = 30;
const LINE = 20;
const MARGIN = 32;
const FEW_FIELDS = 5;

const clipped = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/** Shows every field that is a key or has one, and others while there is room. */
function boxOf(table, tables) {
  const referring = table.relationships.flatMap((key) => key.fields);
  const referred = tables.flatMap((other) => other.relationships)
    .filter((key) => key.target === table.name).flatMap((key) => key.targetFields);
  const needed = table.fields.filter((field) => field.key || [...referring, ...referred].includes(field.name));
  const spare = table.fields.filter((field) => !needed.includes(field)).slice(0, Math.max(0, FEW_FIELDS - needed.length));
  const fields = table.fields.filter((field) => needed.includes(field) || spare.includes(field));
  const more = table.fields.length - fields.length;
  return { table, fields, referring, more, height: HEAD + (fields.length + Math.sign(more)) * LINE + 8 };
}

function drawBox(box) {
  const lineAt = (i) => HEAD + 18 + i * LINE;
  const fields = box.fields.map((field, i) => [
    svg('text', { x: 12, y: lineAt(i), class: `${field.key ? 'key' : ''} ${box.referring.includes(field.name) ? 'refers' : ''}` },
      clipped(visible(field.name), 16)),
    svg('text', { x: WIDTH - 12, y: lineAt(i), class: 'type' }, clipped(field.type.replace(/^(big|local) /, ''), 10)),
  ]);
  return svg('a', { href: linkTo({ item: box.table.id }), class: 'box', transform: `translate(${box.x} ${box.y})` },
    svg('title', {}, box.table.name),
    svg('rect', { width: WIDTH, height: box.height, rx: 7 }),
    svg('path', { class: 'head', d: `M.5 ${HEAD}V7A6.5 6.5 0 0 1 7 .5H${WIDTH - 7}A6.5 6.5 0 0 1 ${WIDTH - 0.5} 7V${HEAD}z` }),
    svg('text', { x: 12, y: 20, class: 'name' }, clipped(visible(box.table.name), 22)),
    fields,
    box.more > 0 && svg('text', { x: 12, y: lineAt(box.fields.length), class: 'more' }, `${box.more} more`));
}

function drawEdge({ from, to, key, slots }) {
  const heightOf = (box, name) => box.y + HEAD + 14 + box.fields.findIndex((field) => field.name === name) * LINE;
  const [start, end] = [heightOf(from, key.fields[0]), heightOf(to, key.targetFields[0])];
  const [leaving, entering] = to.column > from.column ? [WIDTH, 0] : [0, WIDTH];
  let x = from.x + leaving;
  let y = start;
  let path = `M${x} ${y}`;
  const curveTo = (nextX, nextY) => {
    path += `C${(x + nextX) / 2} ${y} ${(x + nextX) / 2} ${nextY} ${nextX} ${nextY}`;
    [x, y] = [nextX, nextY];
  };
  if (to.column === from.column) {
    path += `C${x - 30} ${start} ${x - 30} ${end} ${x} ${end}`;
  } else {
    for (const slot of slots) {
      curveTo(slot.x + entering, slot.y);
      x = slot.x + leaving;
      path += `H${x}`;
    }
    curveTo(to.x + entering, end);
  }
  const action = key.onDelete.toLowerCase().replace('_', ' ');
  return svg('g', { class: 'edge' },
    svg('title', {}, `${from.table.name}.${key.fields.join(', ')} → ${key.target}.${key.targetFields.join(', ')}; on delete ${action}`),
    svg('path', { d: path, 'marker-end': 'url(#arrow)' }),
    svg('circle', { cx: from.x + leaving, cy: start, r: 3 }));
}

/** The tables that are related, with an arrow from each foreign key to what it refers to. */
export function diagram(tables) {
  const targets = new Set(tables.flatMap((table) => table.relationships.map((key) => key.target)));
  const related = tables.filter((table) => table.relationships.length > 0 || targets.has(table.name));
  const boxes = new Map(related.map((table) => [table.name, boxOf(table, tables)]));
  const edges = [...boxes.values()].flatMap((from) => from.table.relationships
    .filter((key) => boxes.has(key.target)).map((key) => ({ from, key, to: boxes.get(key.target) })));
  const size = layOut([...boxes.values()], edges, WIDTH);
  const lines = edges.map(drawEdge);
  const light = (box) => edges.forEach((edge, i) => lines[i].classList.toggle('lit', edge.from === box || edge.to === box));
  const drawn = [...boxes.values()].map((box) => {
    const element = drawBox(box);
    for (const event of ['pointerenter', 'focus']) element.addEventListener(event, () => light(box));
    for (const event of ['pointerleave', 'blur']) element.addEventListener(event, () => light(undefined));
    return element;
  });
  const [width, height] = [size.width + 2 * MARGIN, size.height + 2 * MARGIN];
  const arrow = svg('marker', { id: 'arrow', viewBox: '0 0 8 8', refX: 8, refY: 4, markerWidth: 8, markerHeight: 8,
    markerUnits: 'userSpaceOnUse', orient: 'auto' }, svg('path', { d: 'M0 0L8 4L0 8z' }));
  return svg('svg', { class: 'diagram', width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`,
    role: 'group', 'aria-label': 'Relationships between the tables' }, svg('defs', {}, arrow), drawn, lines);
}
