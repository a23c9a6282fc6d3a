import { Anchor, Button, Checkbox, Group, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconArrowLeft, IconArrowRight, IconChevronLeft } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useNavigate } from 'react-router';
import { useIsStaff } from '../api/session';
import type { SlotProps } from '../features/slots';
import { readSites, requestAddress } from '../requests/parts/request';
import { batchAddress } from './filters';
import { usePlace } from './place';
import { asSite, referencesOf } from './sites';

/** Where the arrow keys have a meaning of their own. */
const USES_ARROWS =
  'input:not([type=checkbox]), textarea, select, [role=menu], [role=tablist], [tabindex="0"]';

function Back({ to, label }: { to: string; label: string }): ReactNode {
  return (
    <Anchor component={Link} to={to} size="sm" className="back-link user-text" mr="auto">
      <IconChevronLeft size={14} aria-hidden />
      {label}
    </Anchor>
  );
}

/**
 * Leads back to the list that the request was opened from, and to its neighbours there. The list is
 * taken as it stood then, so a request keeps its place after an act has taken it out of the filter.
 */
export function Stepper({ request }: SlotProps['request.steps']): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const isStaff = useIsStaff();
  const [place, setPlace] = usePlace();
  const { reference, batchId } = request;
  const { order, cursor, filters, selected } = place;
  const index = order.indexOf(reference);
  const { data: more } = useQuery({
    queryKey: ['sites', 'beyond', filters, cursor],
    queryFn: () => readSites({ ...filters, cursor: cursor! }),
    enabled: cursor !== null && index === order.length - 1,
  });
  useEffect(() => {
    if (index >= 0 && place.current !== reference)
      setPlace((old) => ({ ...old, current: reference }));
    if (!more) return;
    const longer = new Set([...order, ...referencesOf(more.items.map(asSite))]);
    setPlace((old) => ({ ...old, order: [...longer], cursor: more.nextCursor }));
  });

  const [previous, next] = index < 0 ? [] : [order[index - 1], order[index + 1]];
  // The browser's Back button then leads to the list, however many steps were taken.
  const go = (to: string | undefined): void =>
    void (to && navigate(requestAddress({ reference: to }), { replace: true }));
  useWindowEvent('keydown', (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (document.querySelector('[role=dialog]') || (event.target as Element).closest(USES_ARROWS))
      return;
    if (event.key === 'ArrowLeft') go(previous);
    if (event.key === 'ArrowRight') go(next);
  });

  if (index < 0) {
    if (isStaff && batchId) return <Back to={batchAddress(batchId)} label={t('requests.batch')} />;
    return <Back to="/requests" label={t('register.title')} />;
  }
  const toggle = (): void =>
    setPlace((old) => ({
      ...old,
      selected: selected.includes(reference)
        ? selected.filter((one) => one !== reference)
        : [...selected, reference],
    }));
  const step = { size: 'xs', variant: 'default', px: 8 };
  return (
    <>
      <Back to={place.address} label={place.title} />
      <Group gap={6} title={t('register.steps.keys')}>
        <Button
          {...step}
          disabled={!previous}
          aria-keyshortcuts="ArrowLeft"
          leftSection={<IconArrowLeft size={14} aria-hidden />}
          onClick={() => go(previous)}
        >
          {t('register.steps.previous')}
        </Button>
        <Text size="sm">
          {t('register.steps.position', {
            index: index + 1,
            total: Math.max(place.total, order.length),
          })}
        </Text>
        <Button
          {...step}
          disabled={!next}
          aria-keyshortcuts="ArrowRight"
          rightSection={<IconArrowRight size={14} aria-hidden />}
          onClick={() => go(next)}
        >
          {t('register.steps.next')}
        </Button>
      </Group>
      {isStaff && (
        <Checkbox
          label={t('register.steps.selected')}
          checked={selected.includes(reference)}
          onChange={toggle}
        />
      )}
    </>
  );
}
