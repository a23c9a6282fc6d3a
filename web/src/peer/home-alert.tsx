import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { DIFFERENCE_CODES, isAboutTheRequest } from '../../../src/domain/procedure/signed';
import { Note } from '../components/note';
import { registerAddress } from '../register/filters';
import { usePeer } from './use-peer';

export function PeerAlert(): ReactNode {
  const { t } = useTranslation();
  const peer = usePeer();
  if (!peer) return null;
  const differences = DIFFERENCE_CODES.filter(isAboutTheRequest);
  const alerts = [
    { name: 'differing', count: peer.differing, to: registerAddress({ difference: differences }) },
    {
      name: 'withoutReceipt',
      count: peer.withoutReceipt,
      to: registerAddress({ difference: ['no-receipt'] }),
    },
    { name: 'agreement', count: peer.agreementActsWithoutReceipt, to: '/agreement' },
  ];
  return alerts
    .filter(({ count }) => count > 0)
    .map(({ name, count, to }) => (
      <Note key={name} kind="warning">
        {t(`peer.alerts.${name}`, { count })}{' '}
        <Anchor component={Link} to={to} inherit underline="always">
          {t('peer.alerts.show')}
        </Anchor>
      </Note>
    ));
}
