import { ActionIcon } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import { control, Map as LeafletMap } from 'leaflet';
import 'leaflet/dist/leaflet.css';
import {
  type CSSProperties,
  type HTMLAttributes,
  type ReactNode,
  useCallback,
  useState,
} from 'react';
import { useTranslation } from 'react-i18next';
import { useInstallation } from '../api/session';
import { useGround } from './ground';
import { MapContext, type Position } from './map-context';
import classes from './map.module.css';
import { Towns } from './towns';
import { useFirstView } from './use-first-view';

export const MAX_ZOOM = 16;

/** Leaflet has the tiles at 200, and lines and markers from 400. */
const PANES = { sea: '100', land: '110', towns: '120', border: '300' };

function createMap(surface: HTMLElement): LeafletMap {
  const map = new LeafletMap(surface, {
    center: [42.8, 0.7],
    zoom: 6,
    minZoom: 3,
    maxZoom: MAX_ZOOM,
    zoomSnap: 0.25,
    // Leaflet ignores a new view while it animates a zoom, and throws if the page is left meanwhile.
    zoomAnimation: false,
    trackResize: false,
    zoomControl: false,
    attributionControl: false,
  });
  for (const [name, zIndex] of Object.entries(PANES)) map.createPane(name).style.zIndex = zIndex;
  control.scale({ imperial: false }).addTo(map);
  return map;
}

/** One finger scrolls the page, and so does the wheel until the map is chosen. */
function leaveScrollingToPage(map: LeafletMap): HTMLAttributes<HTMLElement> {
  return {
    onPointerDownCapture: ({ pointerType }) =>
      pointerType === 'touch' ? map.dragging.disable() : map.dragging.enable(),
    onWheelCapture: (event) => {
      if (!event.ctrlKey && !map.getContainer().matches(':focus-within')) event.stopPropagation();
    },
  };
}

/** The map of the border. `children` are layers, and `fit` is what the first view takes in. */
export function BorderMap({
  label,
  fit = [],
  height = 320,
  children,
}: {
  label: string;
  fit?: readonly Position[];
  height?: number;
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const { tiles } = useInstallation();
  const { ref: frame, width } = useElementSize();
  const [map, setMap] = useState<LeafletMap>();
  const [legend, setLegend] = useState<HTMLElement | null>(null);
  const [layers, setLayers] = useState<Record<string, Position[]>>({});
  const include = useCallback(
    (layer: string, positions: Position[]) => setLayers((all) => ({ ...all, [layer]: positions })),
    [],
  );
  const attach = useCallback((surface: HTMLDivElement) => {
    const created = createMap(surface);
    setMap(created);
    return () => void created.remove();
  }, []);
  useFirstView(map, [...fit, ...Object.values(layers).flat()], useGround(map));

  const buttons = [
    { name: t('map.zoomIn'), Picture: IconPlus, act: () => map?.zoomIn() },
    { name: t('map.zoomOut'), Picture: IconMinus, act: () => map?.zoomOut() },
    { name: t('map.reset'), Picture: IconFocusCentered, act: () => map?.fire('reset') },
  ];
  return (
    <div
      ref={frame}
      className={classes.frame}
      style={{ '--width': width } as CSSProperties}
      {...(map && leaveScrollingToPage(map))}
    >
      <div
        ref={attach}
        className={classes.surface}
        style={{ height }}
        role="application"
        aria-label={`${label}. ${t('map.keys')}`}
      />
      {map && (
        <MapContext value={{ map, include, legend }}>
          <Towns />
          {children}
        </MapContext>
      )}
      <ActionIcon.Group orientation="vertical" className={`${classes.buttons} no-print`}>
        {buttons.map(({ name, Picture, act }) => (
          <ActionIcon key={name} variant="default" aria-label={name} title={name} onClick={act}>
            <Picture size={16} aria-hidden />
          </ActionIcon>
        ))}
      </ActionIcon.Group>
      <ul ref={setLegend} className={classes.legend} />
      <div className={classes.credit}>
        {!tiles && <span className={classes.FR}>{t('country.FR')}</span>}
        {!tiles && <span className={classes.ES}>{t('country.ES')}</span>}
        <p className={`${classes.fingers} no-print`}>{t('map.fingers')}</p>
        <small>
          {t('map.credit')}
          {tiles && ` · ${t('map.tiles', { attribution: tiles.attribution })}`}
        </small>
      </div>
    </div>
  );
}
