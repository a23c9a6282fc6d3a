import { type LatLng, latLngBounds, type Map as LeafletMap } from 'leaflet';
import { useEffect } from 'react';
import { useLocation } from 'react-router';
import { type Position, toLatLng } from './map-context';

type Box = [south: number, west: number, north: number, east: number];

const WHOLE_BORDER: Box = [42.3, -1.85, 43.45, 3.25];
const CLOSEST_FIRST_ZOOM = 11;

/** Where the user moved a map to, by entry of the browser's history, so that Back finds it there. */
const ownViews = new Map<string, { center: LatLng; zoom: number }>();

/** Takes in the positions, and the point of the border that is nearest to their middle. */
function boxAround(positions: Position[], border: LatLng[] = []): Box {
  if (positions.length === 0) return WHOLE_BORDER;
  const bounds = latLngBounds(positions.map(toLatLng));
  const middle = bounds.getCenter();
  const distances = border.map((point) => point.distanceTo(middle));
  bounds.extend(border[distances.indexOf(Math.min(...distances))] ?? middle);
  return [bounds.getSouth(), bounds.getWest(), bounds.getNorth(), bounds.getEast()];
}

/**
 * Fits the map to the positions, whatever its width, until the user moves it. That view then holds
 * until there is something else to show. The map's event `reset` brings back the first view.
 */
export function useFirstView(
  map: LeafletMap | undefined,
  positions: Position[],
  border: LatLng[] | undefined,
): void {
  const [south, west, north, east] = boxAround(positions, border);
  const { key } = useLocation();

  useEffect(() => {
    if (!map) return;
    const subject = [key, south, west, north, east].join();
    const bounds = latLngBounds([south, west], [north, east]);
    const remember = (): void =>
      void ownViews.set(subject, { center: map.getCenter(), zoom: map.getZoom() });
    const show = (): void => {
      const own = ownViews.get(subject);
      map.off('moveend', remember).invalidateSize();
      if (own) map.setView(own.center, own.zoom, { animate: false });
      else
        map.fitBounds(bounds, { padding: [40, 40], maxZoom: CLOSEST_FIRST_ZOOM, animate: false });
      map.on('moveend', remember);
    };
    const reset = (): void => {
      ownViews.delete(subject);
      show();
    };
    // An observer also reports the size that it finds, which sets the view for the first time.
    const observer = new ResizeObserver(show);
    observer.observe(map.getContainer());
    map.on('reset', reset);
    return () => {
      observer.disconnect();
      map.off('moveend', remember).off('reset', reset);
    };
  }, [map, key, south, west, north, east]);
}
