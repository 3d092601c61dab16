// Places boxes in columns, each to the right of those it refers to. A line that spans several columns gets a narrow
// slot of its own in each one between, so that it passes behind no box.

const COLUMN_GAP = 72;
const BOX_GAP = 22;
const GROUP_GAP = 44;
const SWEEPS = 6;

/** Numbers the columns. The edge that closes a cycle is left to run backwards. */
function assignColumns(boxes, edges) {
  const visit = (box) => {
    if (box.column === undefined && !box.isOpen) {
      box.isOpen = true;
      const targets = edges.filter((edge) => edge.from === box).map((edge) => visit(edge.to) ?? -1);
      box.column = Math.max(-1, ...targets) + 1;
    }
    return box.column;
  };
  boxes.forEach(visit);
  for (const box of [...boxes].sort((a, b) => b.column - a.column)) {
    const referrers = edges.filter((edge) => edge.to === box && edge.from.column > box.column);
    if (referrers.length > 0) box.column = Math.min(...referrers.map((edge) => edge.from.column)) - 1;
  }
}

function addSlots(edge) {
  const step = Math.sign(edge.to.column - edge.from.column);
  edge.slots = [];
  for (let column = edge.from.column + step; column !== edge.to.column; column += step) {
    edge.slots.push({ column, height: 0, neighbours: [] });
  }
  const chain = step === 0 ? [] : [edge.from, ...edge.slots, edge.to];
  chain.slice(1).forEach((next, i) => {
    next.neighbours.push(chain[i]);
    chain[i].neighbours.push(next);
  });
}

const middle = (box) => box.y + box.height / 2;

function stack(column) {
  let y = 0;
  for (const box of column) {
    box.y = y;
    y += box.height + BOX_GAP;
  }
  column.forEach((box) => (box.y -= (y - BOX_GAP) / 2));
}

/** Sorting a column by where each box's neighbours are removes most crossings. */
function untangle(column, side) {
  const pull = new Map(column.map((box) => {
    const near = box.neighbours.filter((other) => other.column === box.column + side);
    return [box, near.length > 0 ? near.reduce((sum, other) => sum + middle(other), 0) / near.length : middle(box)];
  }));
  stack(column.sort((a, b) => pull.get(a) - pull.get(b)));
}

/** The boxes that edges lead to from one, in either direction. A set's loop also visits what is added to it. */
function groupOf(box, edges) {
  const group = new Set([box]);
  for (const member of group) {
    edges.filter((edge) => edge.from === member || edge.to === member).forEach((edge) => group.add(edge.from).add(edge.to));
  }
  return group;
}

/** Lays out one connected group below a height, and returns its size. */
function layOutGroup(boxes, edges, boxWidth, below) {
  boxes.forEach((box) => (box.neighbours = []));
  assignColumns(boxes, edges);
  edges.forEach(addSlots);
  const all = [...boxes, ...edges.flatMap((edge) => edge.slots)];
  const columns = Array.from({ length: Math.max(...boxes.map((box) => box.column)) + 1 },
    (_, number) => all.filter((box) => box.column === number));
  columns.forEach(stack);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    [...columns].reverse().forEach((column) => untangle(column, 1));
    columns.forEach((column) => untangle(column, -1));
  }
  const top = all.reduce((least, box) => Math.min(least, box.y), 0);
  for (const box of all) {
    box.x = box.column * (boxWidth + COLUMN_GAP);
    box.y += below - top;
  }
  return { width: columns.length * (boxWidth + COLUMN_GAP) - COLUMN_GAP, height: -2 * top };
}

/** Gives each box and each slot of an edge its x and y, and returns the size of the whole. */
export function layOut(boxes, edges, boxWidth) {
  let width = 0;
  let below = 0;
  for (const box of boxes) {
    if (box.column !== undefined) continue;
    const group = groupOf(box, edges);
    const size = layOutGroup(boxes.filter((each) => group.has(each)), edges.filter((edge) => group.has(edge.from)), boxWidth, below);
    width = Math.max(width, size.width);
    below += size.height + GROUP_GAP;
  }
  return { width, height: below - GROUP_GAP };
}
