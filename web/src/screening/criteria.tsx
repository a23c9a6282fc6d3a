import { Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { writeNumber } from '../i18n/numbers';
import { writeField } from './margin';
import { MarginBadge } from './margin-badge';
import classes from './screening.module.css';

function writeKm(km: number): string {
  return km < 1 ? writeNumber(km * 1000, 'm', 0) : writeNumber(km, 'km', 1);
}

/** Each limit with its worst point. The numbers are those of the points on the map. */
export function Criteria({ study }: { study: Schemas['StudyDto'] }): ReactNode {
  const { t } = useTranslation();
  return (
    <div>
      <Title order={3} className={classes.heading}>
        {t(`screening.rules.${study.rule}`)}
      </Title>
      <ol className={classes.criteria}>
        {study.criteria.map(
          ({ where, limitDbuvm, fieldDbuvm, marginDb, distanceKm, seaKm }, index) => (
            <li key={where}>
              <span className={classes.number} aria-hidden>
                {index + 1}
              </span>
              <div>
                <Text size="sm" fw={500}>
                  {t(`screening.places.${where}`)}
                </Text>
                <Text size="sm" c="dimmed">
                  {t(seaKm > 0 ? 'screening.worstOverSea' : 'screening.worst', {
                    field: writeField(fieldDbuvm),
                    limit: limitDbuvm,
                    distance: writeKm(distanceKm),
                    sea: writeKm(seaKm),
                  })}
                </Text>
              </div>
              <MarginBadge marginDb={marginDb} />
            </li>
          ),
        )}
      </ol>
    </div>
  );
}
