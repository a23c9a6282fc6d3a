import { Button, Group, Stack, Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { neighbourOf } from '../../../../src/domain/procedure/parties';
import { api, call, type Schemas } from '../../api/client';
import { useMe } from '../../api/session';
import { Tag, type Tone } from '../../components/tag';
import { ActDialog } from '../act-dialog';
import { ActList } from '../act-list';
import { TermsFacts } from './terms-facts';

type Revision = Schemas['RevisionDto'];
type Decision = Revision['actions'][number];

const TONES: Record<Revision['status'], Tone> = {
  pending: 'blue',
  accepted: 'green',
  declined: 'red',
  retracted: 'gray',
  lapsed: 'gray',
};

export function RevisionEntry({ revision }: { revision: Revision }): ReactNode {
  const { t } = useTranslation();
  const { administration } = useMe();
  const [decision, setDecision] = useState<Decision>();
  const { id, status, proposedBy, effectiveFrom: day } = revision;
  const sideOf = (act: Decision): typeof proposedBy =>
    act === 'retract' ? proposedBy : neighbourOf(proposedBy);
  const labelOf = (act: Decision): string =>
    t(`agreement.revision.${sideOf(act) === administration ? 'own' : 'record'}.${act}`);
  return (
    <Stack gap="xs">
      <Group gap="4px 12px">
        <Title order={3}>{t('agreement.revision.from', { day })}</Title>
        <Tag tone={TONES[status]}>{t(`agreement.revision.status.${status}`)}</Tag>
      </Group>
      <TermsFacts terms={revision.terms} />
      {revision.acts.length > 0 && <ActList acts={revision.acts} />}
      {revision.actions.length > 0 && (
        <Group gap="xs" className="no-print">
          {revision.actions.map((act) => (
            <Button
              key={act}
              variant={act === 'accept' && status === 'pending' ? 'filled' : 'default'}
              onClick={() => setDecision(act)}
            >
              {labelOf(act)}
            </Button>
          ))}
        </Group>
      )}
      {decision && (
        <ActDialog
          title={t('agreement.revision.from', { day })}
          confirmLabel={labelOf(decision)}
          side={sideOf(decision)}
          consequence={() =>
            decision === 'accept'
              ? t('agreement.revision.acceptEffect', { day })
              : t('agreement.revision.dropEffect')
          }
          perform={(body, header) =>
            call(
              api.POST(`/api/v1/agreement/revisions/{id}/${decision}`, {
                params: { path: { id }, header },
                body,
              }),
            )
          }
          onClose={() => setDecision(undefined)}
        />
      )}
    </Stack>
  );
}
