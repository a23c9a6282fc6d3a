import { createContext, useContext, useEffect, useId } from 'react';
import type { Point, Position, Size } from './projection';

export interface MapTools extends Size {
  /** Where a position is drawn, in pixels from the map's top left corner. North is up. */
  project: (position: Position) => Point;
  pixelsPerKm: number;
  include: (layer: string, positions: Position[]) => void;
  /** The strip under the map, where `MapLegend` writes. */
  legend: HTMLElement | null;
}

export const MapContext = createContext<MapTools | null>(null);

/** For a layer: a component among the children of `BorderMap`, which returns SVG. */
export function useMap(): MapTools {
  return useContext(MapContext)!;
}

/** Makes the map's first view take in a layer's own points. */
export function useMapFit(positions: readonly Position[]): void {
  const { include } = useMap();
  const layer = useId();
  const wanted = JSON.stringify(positions, ['latitude', 'longitude']);
  useEffect(() => {
    include(layer, JSON.parse(wanted) as Position[]);
    return () => include(layer, []);
  }, [include, layer, wanted]);
}
