import { type Edge, edgesOf } from './edge-tree';
import { MAPPED } from './map-files';
import type { Position } from './plane';

/** No coast comes near this meridian: the Bay of Biscay is west of it, the Mediterranean east. */
const WATERSHED_DEG = 0;

/** Beyond every position that a station may have. */
const FAR_NORTH_WEST: Position = [-12, 54];
const FAR_SOUTH_EAST: Position = [12, 33];

function onSide([longitude]: Position): boolean {
  return longitude === MAPPED.west || longitude === MAPPED.east;
}

function onFrame(position: Position): boolean {
  return onSide(position) || position[1] === MAPPED.south || position[1] === MAPPED.north;
}

/**
 * Where a coast leaves the map it is continued straight outwards. That leaves Paris and Madrid on
 * land and the Balearics at sea, whose long sea paths would otherwise be taken for land.
 */
function closed(coast: Edge[], corner: Position): Edge[] {
  const continuations = coast
    .flat()
    .filter(onFrame)
    .flatMap((end) =>
      edgesOf([end, onSide(end) ? [corner[0], end[1]] : [end[0], corner[1]], corner]),
    );
  return [...coast, ...continuations];
}

/** The outline of each sea, from the edges that belong to one territory only. */
export function seaOutlines(unshared: Edge[]): { cold_sea: Edge[]; warm_sea: Edge[] } {
  const coast = unshared.filter((edge) => !edge.every(onFrame));
  const atlantic = ([[longitude]]: Edge): boolean => longitude < WATERSHED_DEG;
  return {
    cold_sea: closed(coast.filter(atlantic), FAR_NORTH_WEST),
    warm_sea: closed(
      coast.filter((edge) => !atlantic(edge)),
      FAR_SOUTH_EAST,
    ),
  };
}
