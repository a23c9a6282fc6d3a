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
import { ClearanceTag } from '../requests/parts/clearance';
import { Characteristics } from '../station/characteristics';
import { SupersededNote } from './superseded-note';
import type { Certificate } from './use-certificates';

function Verdict({ certificate }: { certificate: Certificate }): ReactNode {
  const { t } = useTranslation();
  if (certificate.superseded) return <SupersededNote certificate={certificate} />;
  if (certificate.clearance === 'held') {
    return (
      <Note kind="danger" title={t('request.held')}>
        {certificate.holds.map(({ message }) => message).join(' ')}
      </Note>
    );
  }
  return <Note title={t('evidence.check.stands')}>{t('evidence.check.compare')}</Note>;
}

function Standing({ certificate }: { certificate: Certificate }): ReactNode {
  const { t } = useTranslation();
  const { reference, station, outcome, outcomeOn, clearance, conditions } = certificate;
  return (
    <>
      <Verdict certificate={certificate} />
      <Panel>
        <Facts
          facts={[
            [t('evidence.check.today'), <ClearanceTag clearance={clearance} />],
            [t('evidence.check.reference'), reference],
            [t('evidence.check.outcome'), t(`status.${outcome}`)],
            [t('evidence.check.day'), <Day value={outcomeOn} />],
            [
              t('request.outcomeText.agreed-with-conditions'),
              conditions && <span className="user-text">{conditions}</span>,
            ],
          ]}
        />
      </Panel>
      <Panel title={t('request.characteristics')}>
        <Characteristics station={station} />
      </Panel>
    </>
  );
}

/** Where the address and the QR code on a certificate lead. It needs no account. */
export function CertificatePage(): ReactNode {
  const { t, i18n } = useTranslation();
  const { reference = '', code = '' } = useParams();
  const query = useQuery({
    queryKey: ['certificate', reference, code, i18n.language],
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
