import type { Country } from '../../../domain/procedure/parties';
import { type Edge, edgesOf, type EdgeTree, edgeTree } from './edge-tree';
import { readBorder, readSixKmLine, readTerritories, type Territory } from './map-files';
import { seaOutlines } from './seas';

export interface Geography {
  /** One tree for each part. */
  border: EdgeTree[];
  /** By the country that the line lies in; one tree for each piece. */
  sixKm: Record<Country, EdgeTree[]>;
  territories: Record<Territory, EdgeTree>;
  /** The edges of a country that are not border: its coast, and its frontier with Andorra. */
  otherEdges: Record<Country, EdgeTree>;
  seas: { cold_sea: EdgeTree; warm_sea: EdgeTree };
}

function keyOf([a, b]: Edge): string {
  // Sums do not depend on the direction, and two different edges do not share a midpoint.
  return `${Math.round((a[0] + b[0]) * 1e6)} ${Math.round((a[1] + b[1]) * 1e6)}`;
}

function without(edges: Edge[], others: Edge[]): Edge[] {
  const excluded = new Set(others.map(keyOf));
  return edges.filter((edge) => !excluded.has(keyOf(edge)));
}

function index(): Geography {
  const border = readBorder().map(edgesOf);
  const rings = readTerritories();
  const outline = (territory: Territory): Edge[] => rings[territory].flatMap(edgesOf);
  const [france, spain, andorra] = [outline('FR'), outline('ES'), outline('AD')];
  const [onlyFrance, onlySpain] = [without(france, border.flat()), without(spain, border.flat())];
  // At its ends the border's last edge differs from the one that the two countries share.
  const [restOfFrance, restOfSpain] = [
    without(onlyFrance, onlySpain),
    without(onlySpain, onlyFrance),
  ];
  const seas = seaOutlines(without([...restOfFrance, ...restOfSpain], andorra));
  const sixKm = (inside: Country): EdgeTree[] => readSixKmLine(inside).map(edgesOf).map(edgeTree);
  return {
    border: border.map(edgeTree),
    sixKm: { FR: sixKm('FR'), ES: sixKm('ES') },
    territories: { FR: edgeTree(france), ES: edgeTree(spain), AD: edgeTree(andorra) },
    otherEdges: { FR: edgeTree(onlyFrance), ES: edgeTree(onlySpain) },
    seas: { cold_sea: edgeTree(seas.cold_sea), warm_sea: edgeTree(seas.warm_sea) },
  };
}

let indexed: Geography | undefined;

/** Built on first use, once in each thread. */
export function geography(): Geography {
  return (indexed ??= index());
}
