import type { ReactNode } from 'react';
import { MapMarker } from './layers';
import { useView } from './map-context';
import classes from './map.module.css';

/** Name, latitude, longitude, and the zoom from which there is room for the name. */
const TOWNS: [string, number, number, number][] = [
  ['Pau', 43.3, -0.37, 6],
  ['Pamplona', 42.81, -1.64, 6],
  ['Perpignan', 42.699, 2.896, 6],
  ['Toulouse', 43.6, 1.44, 6],
  ['Huesca', 42.14, -0.41, 6],
  ['Girona', 41.98, 2.82, 6],
  ['Bayonne', 43.493, -1.475, 7],
  ['Foix', 42.965, 1.607, 7],
  ['Jaca', 42.57, -0.549, 7],
  ['Tarbes', 43.233, 0.078, 7.5],
  ['Andorra', 42.506, 1.522, 7.5],
  ['Figueres', 42.267, 2.961, 7.5],
  ['San Sebastián', 43.318, -1.981, 8.5],
  ['Saint-Jean-Pied-de-Port', 43.163, -1.238, 8.5],
  ['Vielha', 42.702, 0.796, 8.5],
  ['Luchon', 42.79, 0.593, 8.5],
  ['Puigcerdà', 42.432, 1.928, 8.5],
  ['Céret', 42.485, 2.748, 8.5],
  ['Saint-Jean-de-Luz', 43.388, -1.663, 9.5],
  ['Elizondo', 43.145, -1.519, 9.5],
  ['Font-Romeu', 42.505, 2.04, 9.5],
  ['La Jonquera', 42.42, 2.875, 9.5],
  ['Hendaye', 43.359, -1.774, 11],
  ['Irun', 43.338, -1.789, 11],
  ['Llívia', 42.464, 1.981, 11],
  ['Cerbère', 42.443, 3.165, 11],
  ['Portbou', 42.427, 3.158, 11],
];

export function Towns(): ReactNode {
  const { zoom } = useView();
  return TOWNS.filter((town) => zoom >= town[3]).map(([name, latitude, longitude]) => (
    <MapMarker key={name} at={{ latitude, longitude }} pane="towns">
      <span className={classes.town} aria-hidden>
        {name}
      </span>
    </MapMarker>
  ));
}
