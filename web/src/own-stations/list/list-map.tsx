import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import Supercluster from 'supercluster';
import { api, call, type Schemas } from '../../api/client';
import { ErrorState } from '../../components/states';
import { writeNumber } from '../../i18n/numbers';
import { BorderMap, MAX_ZOOM } from '../../map/border-map';
import { MapLegend, MapMarker } from '../../map/layers';
import { toLatLng, useMap, useView } from '../../map/map-context';
import classes from '../own-stations.module.css';

type Site = Schemas['OwnPositionDto'];
type OnSite = (id: string) => void;

function indexOf(sites: Site[]): Supercluster<Site, { total: number }> {
  return new Supercluster<Site, { total: number }>({
    extent: 256,
    radius: 52,
    // One short of the map's, so that the last zoom parts every cluster.
    maxZoom: MAX_ZOOM - 1,
    map: ({ total }) => ({ total }),
    reduce: (sum, { total }) => void (sum.total += total),
  }).load(
    sites.map((site) => ({
      type: 'Feature',
      properties: site,
      geometry: { type: 'Point', coordinates: [site.longitude, site.latitude] },
    })),
  );
}

function Clusters({ sites, onSite }: { sites: Site[]; onSite: OnSite }): ReactNode {
  const { t } = useTranslation();
  const { map } = useMap();
  const { zoom, bounds } = useView();
  const index = useMemo(() => indexOf(sites), [sites]);
  const inView = index.getClusters(
    [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()],
    zoom,
  );
  const onMast = new Map<string, number>();
  return inView.map(({ geometry, properties: found }) => {
    const [longitude, latitude] = geometry.coordinates as [number, number];
    const at = { latitude, longitude };
    // The sites of several operators on one mast stand side by side.
    const mast = map.project(toLatLng(at)).round().toString();
    const before = onMast.get(mast) ?? 0;
    onMast.set(mast, before + 1);
    const isCluster = 'cluster' in found;
    const name = isCluster ? t('sites.count', { count: found.point_count }) : found.name;
    const label = `${name}, ${t('ownStations.count', { count: found.total })}`;
    const choose = (): void => {
      if (!isCluster) return onSite(found.id);
      // The button is about to go, and the keyboard would lose its place.
      map.getContainer().focus({ preventScroll: true });
      map.setView(toLatLng(at), index.getClusterExpansionZoom(found.cluster_id));
    };
    return (
      <MapMarker key={isCluster ? found.cluster_id : found.id} at={at}>
        <button
          type="button"
          className={isCluster ? classes.cluster : classes.site}
          style={{ marginLeft: 30 * before }}
          title={label}
          aria-label={label}
          onClick={choose}
        >
          {writeNumber(found.total)}
        </button>
      </MapMarker>
    );
  });
}

/** Every site that the search matches, whichever rows are loaded. */
export function ListMap({ q, onSite }: { q: string | undefined; onSite: OnSite }): ReactNode {
  const { t } = useTranslation();
  const { data, error, refetch } = useQuery({
    queryKey: ['own-stations', 'positions', q],
    queryFn: ({ signal }) =>
      call(api.GET('/api/v1/own-stations/positions', { params: { query: { q } }, signal })),
    placeholderData: keepPreviousData,
  });
  if (error) return <ErrorState error={error} onRetry={refetch} />;
  return (
    <div aria-busy={!data}>
      <BorderMap label={t('ownStations.map.label')} fit={data?.items}>
        {data && <Clusters sites={data.items} onSite={onSite} />}
        <MapLegend>
          <li>{t('ownStations.map.key')}</li>
        </MapLegend>
      </BorderMap>
    </div>
  );
}
