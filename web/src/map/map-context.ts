import { latLng, type LatLng, type LatLngBounds, type Map as LeafletMap } from 'leaflet';
import { createContext, useContext, useEffect, useId, useState } from 'react';

export interface Position {
  latitude: number;
  longitude: number;
}

export interface MapTools {
  map: LeafletMap;
  include: (layer: string, positions: Position[]) => void;
  /** The strip under the map, where `MapLegend` writes. */
  legend: HTMLElement | null;
}

export interface View {
  zoom: number;
  bounds: LatLngBounds;
}

export const MapContext = createContext<MapTools | null>(null);

export function toLatLng({ latitude, longitude }: Position): LatLng {
  return latLng(latitude, longitude);
}

/** For a layer, which is a component among the children of `BorderMap`. */
export function useMap(): MapTools {
  return useContext(MapContext)!;
}

function viewOf(map: LeafletMap): View {
  return { zoom: map.getZoom(), bounds: map.getBounds() };
}

/** What the map shows, each time that it comes to rest. */
export function useView(): View {
  const { map } = useMap();
  const [view, setView] = useState(() => viewOf(map));
  useEffect(() => {
    const follow = (): void => setView(viewOf(map));
    map.on('moveend', follow);
    return () => void map.off('moveend', follow);
  }, [map]);
  return view;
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
