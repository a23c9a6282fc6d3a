import { ActionIcon } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import { type ReactNode, useCallback, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ScaleBar, Towns } from './landmarks';
import { MapContext } from './map-context';
import classes from './map.module.css';
import { Outline } from './outline';
import { pixelsPerKm, type Position, toScreen, type View, viewOf, zoomed } from './projection';
import { type Move, useGestures } from './use-gestures';

const WHOLE_BORDER: Position[] = [
  { latitude: 43.45, longitude: -1.85 },
  { latitude: 42.3, longitude: 3.25 },
];

/** The border from the shipped outline. `children` are layers; `fit` is what the first view takes in. */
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
  const { ref: frame, width } = useElementSize();
  const size = { width, height };
  const [layers, setLayers] = useState<Record<string, Position[]>>({});
  const [legend, setLegend] = useState<HTMLElement | null>(null);
  const include = useCallback(
    (layer: string, positions: Position[]) => setLayers((all) => ({ ...all, [layer]: positions })),
    [],
  );
  const wanted = [...fit, ...Object.values(layers).flat()];
  const home = viewOf(wanted.length > 0 ? wanted : WHOLE_BORDER, size);

  // The user's own view holds until there is something else to show.
  const subject = `${home.x} ${home.y}`;
  const [own, setOwn] = useState<{ subject: string; view: View }>();
  const view = own?.subject === subject ? own.view : home;
  const move: Move = (change) =>
    setOwn((old) => ({ subject, view: change(old?.subject === subject ? old.view : home) }));
  const surface = useRef<HTMLDivElement>(null);
  const gestures = useGestures(surface, move);

  const project = (position: Position): { x: number; y: number } => toScreen(position, view, size);
  const buttons = [
    { name: t('map.zoomIn'), Picture: IconPlus, act: () => move((old) => zoomed(old, 2)) },
    { name: t('map.zoomOut'), Picture: IconMinus, act: () => move((old) => zoomed(old, 0.5)) },
    { name: t('map.reset'), Picture: IconFocusCentered, act: () => setOwn(undefined) },
  ];
  return (
    <div ref={frame} className={classes.frame}>
      <div
        ref={surface}
        className={classes.surface}
        style={{ height }}
        tabIndex={0}
        role="application"
        aria-label={`${label}. ${t('map.keys')}`}
        {...gestures}
      >
        {width > 0 && (
          <svg
            viewBox={`0 0 ${width} ${height}`}
            preserveAspectRatio="xMidYMid slice"
            role="img"
            aria-label={label}
          >
            <MapContext
              value={{ ...size, project, pixelsPerKm: pixelsPerKm(view), include, legend }}
            >
              <Outline view={view} size={size} />
              <Towns />
              {children}
              <ScaleBar />
            </MapContext>
          </svg>
        )}
      </div>
      <ActionIcon.Group orientation="vertical" className={`${classes.buttons} no-print`}>
        {buttons.map(({ name, Picture, act }) => (
          <ActionIcon key={name} variant="default" aria-label={name} title={name} onClick={act}>
            <Picture size={16} aria-hidden />
          </ActionIcon>
        ))}
      </ActionIcon.Group>
      <ul ref={setLegend} className={classes.legend} />
      <div className={classes.credit}>
        <span data-country="FR">{t('country.FR')}</span>
        <span data-country="ES">{t('country.ES')}</span>
        <small>{t('map.credit')}</small>
      </div>
    </div>
  );
}
