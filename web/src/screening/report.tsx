import { List, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { Note } from '../components/note';
import { writeNumber } from '../i18n/numbers';
import { codeText } from '../i18n/problems';
import { Criteria } from './criteria';
import { FieldCharts } from './field-charts';
import { gradeOf, writeMargin } from './margin';
import classes from './screening.module.css';

type Study = Schemas['StudyDto'];

function Verdict({ study }: { study: Study }): ReactNode {
  const { t } = useTranslation();
  const { coordinationRequired, marginDb, maxErpDbw, warnings } = study;
  // A mistyped position can pass any limit, so it must not reassure.
  const isInDoubt = !coordinationRequired && warnings.length > 0;
  return (
    <div aria-live="polite">
      {isInDoubt ? (
        <Note title={t('screening.inDoubt.title')}>{t('screening.inDoubt.text')}</Note>
      ) : (
        <Note
          kind={coordinationRequired ? 'warning' : 'success'}
          title={t(coordinationRequired ? 'screening.required' : 'screening.notRequired')}
        >
          {t('screening.maxErp', { erp: writeNumber(maxErpDbw, 'dBW') })}
          {gradeOf(marginDb) === 'close' && ` ${t('screening.close')}`}
        </Note>
      )}
    </div>
  );
}

function Remedies({ remedies }: Pick<Study, 'remedies'>): ReactNode {
  const { t } = useTranslation();
  return (
    <div>
      <Title order={3} className={classes.heading}>
        {t('screening.remedies')}
      </Title>
      <List size="sm" spacing={2}>
        {remedies.map((remedy) => (
          <List.Item key={remedy.code}>
            {codeText(remedy)}{' '}
            <Text span inherit c="dimmed" style={{ whiteSpace: 'nowrap' }}>
              {t('screening.thenMargin', { margin: writeMargin(remedy.marginDb) })}
            </Text>
          </List.Item>
        ))}
      </List>
    </div>
  );
}

/** A screening in full, in a column of any width. */
export function Report({ study }: { study: Study }): ReactNode {
  const { t } = useTranslation();
  const { warnings, remedies, assumptions, methodVersion, dataVersion } = study;
  return (
    <Stack className={classes.report}>
      {warnings.map((warning) => (
        <Note key={warning.code} kind="warning">
          {codeText(warning)}
        </Note>
      ))}
      <Verdict study={study} />
      <Criteria study={study} />
      {remedies.length > 0 && <Remedies remedies={remedies} />}
      <FieldCharts profiles={study.profiles} />
      <Text size="xs" c="dimmed">
        {t('screening.advice')} {assumptions.map(codeText).join(' ')}{' '}
        {t('screening.versions', { methodVersion, dataVersion })}
      </Text>
    </Stack>
  );
}
