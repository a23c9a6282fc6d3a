import { chordKm, type Position, type Vector, vectorOf } from './plane';

export type Edge = [Position, Position];

/** A sphere round some consecutive edges. It holds one edge, or two smaller trees. */
export type EdgeTree = Vector & { radius: number } & (
    | { leaf: true; first: Vector; second: Vector }
    | { leaf: false; first: EdgeTree; second: EdgeTree }
  );

/** An edge is straight in degrees. Up to this length its chord strays from it by centimetres. */
const LONGEST_EDGE_DEG = 0.02;

export function edgesOf(line: Position[]): Edge[] {
  return line.slice(1).map((end, index) => [line[index]!, end]);
}

function chordsOf([[x0, y0], [x1, y1]]: Edge): [Vector, Vector][] {
  const count = Math.max(1, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / LONGEST_EDGE_DEG));
  const at = (step: number): Vector => {
    const share = step / count;
    return vectorOf([x0 * (1 - share) + x1 * share, y0 * (1 - share) + y1 * share]);
  };
  return Array.from({ length: count }, (_, step) => [at(step), at(step + 1)]);
}

function grow(chords: [Vector, Vector][], from: number, to: number): EdgeTree {
  const start = chords[from]![0];
  const end = chords[to - 1]![1];
  const x = (start.x + end.x) / 2;
  const y = (start.y + end.y) / 2;
  const z = (start.z + end.z) / 2;
  const centre = { x, y, z };
  let radius = 0;
  for (let index = from; index < to; index++) {
    const chord = chords[index]!;
    radius = Math.max(radius, chordKm(centre, chord[0]), chordKm(centre, chord[1]));
  }
  if (to - from === 1) return { x, y, z, radius, leaf: true, first: start, second: end };
  const middle = (from + to) >> 1;
  const [first, second] = [grow(chords, from, middle), grow(chords, middle, to)];
  return { x, y, z, radius, leaf: false, first, second };
}

/** Edges that follow each other along a line are close together, so halving the list is enough. */
export function edgeTree(edges: Edge[]): EdgeTree {
  const chords = edges.flatMap(chordsOf);
  return grow(chords, 0, chords.length);
}

type Leaf = EdgeTree & { leaf: true };

/** The edges of a tree, in their order along the line. */
export function leavesOf(tree: EdgeTree, leaves: Leaf[] = []): Leaf[] {
  if (!tree.leaf) return leavesOf(tree.second, leavesOf(tree.first, leaves));
  leaves.push(tree);
  return leaves;
}
