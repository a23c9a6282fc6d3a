import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { AntennaMarker } from '../map/antenna-marker';
import { BorderMap } from '../map/border-map';
import { looksOf } from '../requests/parts/clearance';
import { type Request, requestAddress } from '../requests/parts/request';

export function RegisterMap({ requests }: { requests: Request[] }): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  return (
    <BorderMap label={t('register.map')} fit={requests.map(({ station }) => station)} height={300}>
      {requests.toReversed().map((request) => (
        <AntennaMarker
          key={request.id}
          station={request.station}
          tone={looksOf(request).tone}
          // The sectors of a site share its position, so several names would cover each other.
          label={requests.length === 1 ? request.station.name : undefined}
          title={`${request.station.name} · ${request.reference} · ${t(looksOf(request).label)}`}
          onClick={() => navigate(requestAddress(request))}
        />
      ))}
    </BorderMap>
  );
}
