import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { api, call } from '../api/client';
import { ApiProblem } from '../api/problem';
import { Day } from '../components/day';
import { Facts } from '../components/facts';
import { Note } from '../components/note';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { SupersededNote } from './superseded-note';
import type { Certificate } from './use-certificates';

function Standing({ certificate }: { certificate: Certificate }): ReactNode {
  const { t } = useTranslation();
  const { reference, stationName, outcome, outcomeOn, superseded } = certificate;
  return (
    <>
      {superseded ? (
        <SupersededNote certificate={certificate} />
      ) : (
        <Note title={t('evidence.check.stands')}>{t('evidence.check.compare')}</Note>
      )}
      <Panel>
        <Facts
          facts={[
            [t('evidence.check.reference'), reference],
            [t('station.fields.name'), stationName],
            [t('evidence.check.outcome'), t(`status.${outcome}`)],
            [t('evidence.check.day'), <Day value={outcomeOn} />],
          ]}
        />
      </Panel>
    </>
  );
}

/** Where the address and the QR code on a certificate lead. It needs no account. */
export function CertificatePage(): ReactNode {
  const { t } = useTranslation();
  const { reference = '', code = '' } = useParams();
  const query = useQuery({
    queryKey: ['certificate', reference, code],
    queryFn: () =>
      call(
        api.GET('/api/v1/certificates/{reference}/{code}', {
          params: { path: { reference, code } },
        }),
      ),
  });
  const unknown = query.error instanceof ApiProblem && query.error.status === 404;
  return (
    <>
      <PageHeader title={t('evidence.check.title')} />
      <Stack>
        {unknown ? (
          <Note kind="danger" title={t('evidence.check.unknown')}>
            {t('evidence.check.retype')}
          </Note>
        ) : (
          <Loaded query={query}>{(certificate) => <Standing certificate={certificate} />}</Loaded>
        )}
      </Stack>
    </>
  );
}
