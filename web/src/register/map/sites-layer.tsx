import { Anchor, Group, Stack } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import Supercluster from 'supercluster';
import { Dialog } from '../../components/dialog';
import { Tag } from '../../components/tag';
import { MAX_ZOOM } from '../../map/border-map';
import { MapLegend } from '../../map/layers';
import { toLatLng, useMap, useView } from '../../map/map-context';
import { SiteMarker } from './site-marker';
import { type Site, standingsOf } from './standings';

const SECTORS_FROM_ZOOM = 11;

function indexOf(sites: Site[]): Supercluster<Site> {
  // With Leaflet's size of tile, the radius is in pixels of the screen.
  return new Supercluster<Site>({ extent: 256, radius: 52, maxZoom: MAX_ZOOM }).load(
    sites.map((site) => ({
      type: 'Feature',
      properties: site,
      geometry: { type: 'Point', coordinates: [site.longitude, site.latitude] },
    })),
  );
}

function Standings({ sites, as: Item }: { sites: Site[]; as: 'li' | 'span' }): ReactNode {
  const { t } = useTranslation();
  return standingsOf(sites).map(({ label, count, ...looks }) => (
    <Item key={label}>
      <Tag {...looks}>{t('map.standing', { name: t(label), number: count })}</Tag>
    </Item>
  ));
}

/** Sites in clusters. Choosing a cluster zooms in, or lists its sites if no zoom would part them. */
export function SitesLayer({
  sites,
  onChoose,
}: {
  sites: Site[];
  onChoose: (site: Site) => void;
}): ReactNode {
  const { t } = useTranslation();
  const { map } = useMap();
  const { zoom, bounds } = useView();
  const index = useMemo(() => indexOf(sites), [sites]);
  const [listed, setListed] = useState<Site[]>();

  const inView = index.getClusters(
    [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()],
    zoom,
  );
  const markers = inView.map(({ geometry, properties }) => {
    const [longitude, latitude] = geometry.coordinates as [number, number];
    const at = { latitude, longitude };
    const showsSectors = zoom >= SECTORS_FROM_ZOOM;
    if (!('cluster' in properties)) {
      const onClick = (): void => onChoose(properties);
      return (
        <SiteMarker key={properties.id} sites={[properties]} {...{ at, showsSectors, onClick }} />
      );
    }
    const { cluster_id: id } = properties;
    const members = index.getLeaves(id, Infinity).map((leaf) => leaf.properties);
    const partsAt = index.getClusterExpansionZoom(id);
    const isOnePlace = partsAt > MAX_ZOOM;
    const open = (): void => {
      if (isOnePlace) return setListed(members);
      // The button is about to go, and the keyboard would lose its place.
      map.getContainer().focus({ preventScroll: true });
      map.setView(toLatLng(at), partsAt);
    };
    return (
      <SiteMarker
        key={id}
        at={at}
        sites={members}
        showsSectors={showsSectors && isOnePlace}
        onClick={open}
      />
    );
  });

  return (
    <>
      {markers}
      <MapLegend>
        <Standings sites={sites} as="li" />
        <li>{t('map.key')}</li>
      </MapLegend>
      {listed && (
        <Dialog title={t('map.choose')} onClose={() => setListed(undefined)}>
          <Stack>
            {listed.map((site) => (
              <Group key={site.id} gap="xs">
                <Anchor
                  component="button"
                  ta="left"
                  onClick={() => {
                    setListed(undefined);
                    onChoose(site);
                  }}
                >
                  {[site.name, site.operator].filter(Boolean).join(' · ')}
                </Anchor>
                <Standings sites={[site]} as="span" />
              </Group>
            ))}
          </Stack>
        </Dialog>
      )}
    </>
  );
}
