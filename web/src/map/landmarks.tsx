import type { ReactNode } from 'react';
import { useMap } from './map-context';
import classes from './map.module.css';

/** Name, latitude, longitude, and the pixels to a kilometre from which there is room for the name. */
const TOWNS: [string, number, number, number][] = [
  ['Pau', 43.3, -0.37, 0],
  ['Pamplona', 42.81, -1.64, 0],
  ['Perpignan', 42.699, 2.896, 0],
  ['Toulouse', 43.6, 1.44, 0],
  ['Huesca', 42.14, -0.41, 0],
  ['Girona', 41.98, 2.82, 0],
  ['Bayonne', 43.493, -1.475, 1],
  ['Foix', 42.965, 1.607, 1],
  ['Jaca', 42.57, -0.549, 1],
  ['Tarbes', 43.233, 0.078, 1.5],
  ['Andorra', 42.506, 1.522, 1.5],
  ['Figueres', 42.267, 2.961, 1.5],
  ['San Sebastián', 43.318, -1.981, 3],
  ['Saint-Jean-Pied-de-Port', 43.163, -1.238, 3],
  ['Vielha', 42.702, 0.796, 3],
  ['Luchon', 42.79, 0.593, 3],
  ['Puigcerdà', 42.432, 1.928, 3],
  ['Céret', 42.485, 2.748, 3],
  ['Saint-Jean-de-Luz', 43.388, -1.663, 6],
  ['Elizondo', 43.145, -1.519, 6],
  ['Font-Romeu', 42.505, 2.04, 6],
  ['La Jonquera', 42.42, 2.875, 6],
  ['Hendaye', 43.359, -1.774, 8],
  ['Irun', 43.338, -1.789, 8],
  ['Llívia', 42.464, 1.981, 8],
  ['Cerbère', 42.443, 3.165, 8],
  ['Portbou', 42.427, 3.158, 8],
];

export function Towns(): ReactNode {
  const { project, pixelsPerKm } = useMap();
  return TOWNS.filter((town) => pixelsPerKm >= town[3]).map(([name, latitude, longitude]) => {
    const { x, y } = project({ latitude, longitude });
    return (
      <g key={name} transform={`translate(${x} ${y})`} className={classes.town}>
        <rect x={-1.5} y={-1.5} width={3} height={3} />
        <text x={5} y={4}>
          {name}
        </text>
      </g>
    );
  });
}

export function ScaleBar(): ReactNode {
  const { pixelsPerKm, height } = useMap();
  const km =
    [500, 200, 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2].find((km) => km * pixelsPerKm < 100) ?? 0.1;
  return (
    <g transform={`translate(12 ${height - 12})`} className={classes.scale}>
      <path d={`M0 -4V0H${km * pixelsPerKm}V-4`} />
      <text x={4} y={-5}>
        {km < 1 ? `${km * 1000} m` : `${km} km`}
      </text>
    </g>
  );
}
