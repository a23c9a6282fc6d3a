import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Note } from '../components/note';
import { registerAddress } from '../register/filters';
import { useCounts } from '../requests/parts/request';

/** Today's requests whose service does not match their clearance. It shows nothing if there are none. */
export function NeedsALook({ service }: { service: 'uncleared' | 'late' }): ReactNode {
  const { t } = useTranslation();
  const count = useCounts({ service }).data?.total;
  if (!count) return null;
  return (
    <Note kind={service === 'late' ? 'info' : 'danger'}>
      <Anchor component={Link} to={registerAddress({ service })} inherit fw={600}>
        {t(`assignments.look.${service}`, { count })}
      </Anchor>{' '}
      {t(`assignments.look.${service}Text`)}
    </Note>
  );
}
