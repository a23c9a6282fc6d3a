import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';
import territoriesUrl from '../../../data/screening/territories.geojson?url';
import { send } from '../api/client';
import classes from './map.module.css';
import { type Point, type Size, toPlane, type View } from './projection';

type Ring = [longitude: number, latitude: number][];

interface Territories {
  features: { properties: { iso2: string }; geometry: { coordinates: Ring[][] } }[];
}

interface Area {
  name: string;
  rings: Point[][];
}

/** The box to which the outline is cut. Outside it, nothing is known of land or sea. */
const BOX: Ring = [
  [-3.5, 41],
  [4.5, 41],
  [4.5, 44.5],
  [-3.5, 44.5],
];

function areaOf(name: string, rings: Ring[]): Area {
  return {
    name,
    rings: rings.map((ring) =>
      ring.map(([longitude, latitude]) => toPlane({ latitude, longitude })),
    ),
  };
}

async function readOutline(): Promise<Area[]> {
  const { features } = (await (await send(new Request(territoriesUrl))).json()) as Territories;
  const lands = features.map(({ properties, geometry }) =>
    areaOf(properties.iso2, geometry.coordinates.flat()),
  );
  return [areaOf('sea', [BOX]), ...lands];
}

/** Keeps one point for each cell of a grid. Neighbours share their vertices, so they keep nearly the same ones. */
function pathOf(ring: Point[], cell: number): string {
  const cellOf = ({ x, y }: Point): number => Math.floor(x / cell) * 1e7 + Math.floor(y / cell);
  const kept = ring.filter(
    (point, index) => index === 0 || cellOf(point) !== cellOf(ring[index - 1]!),
  );
  return `M${kept.map(({ x, y }) => `${x.toFixed(5)} ${y.toFixed(5)}`).join('L')}Z`;
}

export function Outline({ view, size }: { view: View; size: Size }): ReactNode {
  const { data } = useQuery({
    queryKey: ['outline'],
    queryFn: readOutline,
    staleTime: 'static',
    structuralSharing: false,
  });
  // At most a pixel, and the same over a range of zooms: finer detail would only slow the drawing.
  const cell = 2 ** -Math.ceil(Math.log2(view.scale));
  const areas = useMemo(
    () =>
      data?.map(({ name, rings }) => (
        <path key={name} data-country={name} d={rings.map((ring) => pathOf(ring, cell)).join('')} />
      )),
    [data, cell],
  );
  const transform = `translate(${size.width / 2} ${size.height / 2}) scale(${view.scale}) translate(${-view.x} ${-view.y})`;
  return (
    <g transform={transform} className={classes.outline}>
      {areas}
    </g>
  );
}
