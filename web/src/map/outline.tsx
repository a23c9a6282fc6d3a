import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import territoriesUrl from '../../../data/screening/territories.geojson?url';
import { send } from '../api/client';
import classes from './map.module.css';
import { type Size, toPlane, type View } from './projection';

type Ring = [longitude: number, latitude: number][];

interface Territories {
  features: { properties: { iso2: string }; geometry: { coordinates: Ring[][] } }[];
}

/** The box to which the outline is cut. Outside it, nothing is known of land or sea. */
const BOX: Ring = [
  [-3.5, 41],
  [4.5, 41],
  [4.5, 44.5],
  [-3.5, 44.5],
];

function pathOf(ring: Ring): string {
  const points = ring.map(([longitude, latitude]) => toPlane({ latitude, longitude }));
  return `M${points.map(({ x, y }) => `${x.toFixed(5)} ${y.toFixed(5)}`).join('L')}Z`;
}

async function readOutline(): Promise<{ country: string; path: string }[]> {
  const { features } = (await (await send(new Request(territoriesUrl))).json()) as Territories;
  return features.map(({ properties, geometry }) => ({
    country: properties.iso2,
    path: geometry.coordinates.flat().map(pathOf).join(''),
  }));
}

export function Outline({ view, size }: { view: View; size: Size }): ReactNode {
  const { data } = useQuery({ queryKey: ['outline'], queryFn: readOutline, staleTime: 'static' });
  const transform = `translate(${size.width / 2} ${size.height / 2}) scale(${view.scale}) translate(${-view.x} ${-view.y})`;
  if (!data) return null;
  return (
    <g transform={transform} className={classes.outline}>
      <path d={pathOf(BOX)} data-country="sea" />
      {data.map(({ country, path }) => (
        <path key={country} d={path} data-country={country} />
      ))}
    </g>
  );
}
