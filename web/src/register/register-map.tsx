import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { STATUS_LOOKS } from '../components/status-badge';
import { AntennaMarker } from '../map/antenna-marker';
import { BorderMap } from '../map/border-map';
import { type Request, requestAddress } from '../requests/parts/request';

/** Beyond this many, names would cover each other, and show only under the pointer. */
const MOST_LABELS = 3;

export function RegisterMap({ requests }: { requests: Request[] }): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  return (
    <BorderMap label={t('register.map')} fit={requests.map(({ station }) => station)} height={300}>
      {requests.toReversed().map((request) => (
        <AntennaMarker
          key={request.id}
          station={request.station}
          tone={STATUS_LOOKS[request.status].tone}
          label={requests.length <= MOST_LABELS ? request.station.name : undefined}
          title={`${request.station.name} · ${request.reference} · ${t(`status.${request.status}`)}`}
          onClick={() => navigate(requestAddress(request))}
        />
      ))}
    </BorderMap>
  );
}
