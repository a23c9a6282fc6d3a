import { useQuery } from '@tanstack/react-query';
import {
  geoJSON,
  type LatLng,
  layerGroup,
  type Map as LeafletMap,
  type PathOptions,
  type Polyline,
  rectangle,
  svg,
  tileLayer,
} from 'leaflet';
import { useEffect } from 'react';
import borderUrl from '../../../data/screening/border-fr-es.geojson?url';
import territoriesUrl from '../../../data/screening/territories.geojson?url';
import { send } from '../api/client';
import { useInstallation } from '../api/session';
import classes from './map.module.css';

/** The box to which the territories are cut. Outside it, nothing is known of land or sea. */
const BOX: [number, number][] = [
  [41, -3.5],
  [44.5, 4.5],
];

interface Geography {
  territories: GeoJSON.FeatureCollection;
  border: GeoJSON.FeatureCollection;
  borderPoints: LatLng[];
}

async function readShapes(url: string): Promise<GeoJSON.FeatureCollection> {
  return (await (await send(url)).json()) as GeoJSON.FeatureCollection;
}

async function readGeography(): Promise<Geography> {
  const [territories, border] = await Promise.all([
    readShapes(territoriesUrl),
    readShapes(borderUrl),
  ]);
  const [line] = geoJSON(border).getLayers() as Polyline[];
  return { territories, border, borderPoints: (line!.getLatLngs() as LatLng[][]).flat() };
}

/** Leaflet draws again only when a drag ends, so it draws beyond the edges too. */
function drawnIn(pane: string): PathOptions {
  return { renderer: svg({ pane, padding: 0.5 }), interactive: false };
}

/**
 * Draws land and sea under the tiles, so that they show wherever a tile is missing, and the border
 * over them. Returns the border's points once they have come.
 */
export function useGround(map: LeafletMap | undefined): LatLng[] | undefined {
  const tileUrl = useInstallation().tiles?.url;
  const { data } = useQuery({
    queryKey: ['geography'],
    queryFn: readGeography,
    staleTime: 'static',
    structuralSharing: false,
  });

  useEffect(() => {
    if (!map || !data) return;
    const layers = layerGroup([
      rectangle(BOX, { ...drawnIn('sea'), className: classes.sea }),
      geoJSON(data.territories, {
        ...drawnIn('land'),
        style: (land) => ({ className: `${classes.land} ${classes[land?.properties.iso2] ?? ''}` }),
      }),
      geoJSON(data.border, {
        ...drawnIn('border'),
        style: { className: classes.border },
      }),
    ]).addTo(map);
    return () => void layers.remove();
  }, [map, data]);

  useEffect(() => {
    if (!map || !tileUrl) return;
    // Some tile servers refuse a call with no Referer. A page's path would name a request.
    const tiles = tileLayer(tileUrl, { referrerPolicy: 'strict-origin' }).addTo(map);
    return () => void tiles.remove();
  }, [map, tileUrl]);

  return data?.borderPoints;
}
