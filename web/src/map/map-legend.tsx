import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useMap } from './map-context';

/** A layer's legend, as `li` elements. It stands under the map, where it hides nothing. */
export function MapLegend({ children }: { children: ReactNode }): ReactNode {
  const { legend } = useMap();
  return legend && createPortal(children, legend);
}
