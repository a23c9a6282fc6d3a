import { divIcon, marker, polyline } from 'leaflet';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { type Position, toLatLng, useMap } from './map-context';
import classes from './map.module.css';

/**
 * Pins its children to a position, which is their origin. React draws them, because Leaflet would
 * read a station's name as HTML.
 */
export function MapMarker({
  at: { latitude, longitude },
  pane = 'markerPane',
  children,
}: {
  at: Position;
  pane?: 'towns' | 'shadowPane' | 'markerPane';
  children: ReactNode;
}): ReactNode {
  const { map } = useMap();
  const [html] = useState(() => document.createElement('div'));
  useEffect(() => {
    const icon = divIcon({ html, className: classes.marker, iconSize: [0, 0] });
    const pin = marker([latitude, longitude], { icon, pane, interactive: false, keyboard: false });
    pin.addTo(map);
    return () => void pin.remove();
  }, [map, html, pane, latitude, longitude]);
  return createPortal(children, html);
}

/** A line in one or more parts, whose stroke is that of its class. */
export function MapLine({
  parts,
  className,
}: {
  parts: Position[][];
  className: string | undefined;
}): null {
  const { map } = useMap();
  useEffect(() => {
    const points = parts.map((part) => part.map(toLatLng));
    const line = polyline(points, { className, interactive: false }).addTo(map);
    return () => void line.remove();
  }, [map, parts, className]);
  return null;
}

/** A layer's legend, as `li` elements. It stands under the map, where it hides nothing. */
export function MapLegend({ children }: { children: ReactNode }): ReactNode {
  const { legend } = useMap();
  return legend && createPortal(children, legend);
}
