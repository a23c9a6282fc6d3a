import { Button, type ButtonProps, Group, Progress as Bar, Stack, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { OUTCOMES } from '../../../src/domain/procedure/state';
import { ApiProblem } from '../api/problem';
import { Dialog } from '../components/dialog';
import { Note } from '../components/note';
import { toast } from '../components/toast';
import type { Filters, Scope, SlotProps } from '../features/slots';
import { problemText } from '../i18n/problems';
import { useCounts } from '../requests/parts/request';
import { downloadCertificates, type Progress } from './download-certificates';

type Stage = Progress | 'preparing' | 'none' | Error;

function StageOfDownload({ stage }: { stage: Stage }): ReactNode {
  const { t } = useTranslation();
  if (stage === 'none') return <Text role="alert">{t('evidence.certificates.none')}</Text>;
  if (stage instanceof Error) {
    return (
      <Note kind="danger">
        {stage instanceof ApiProblem ? problemText(stage) : t('evidence.certificates.interrupted')}
      </Note>
    );
  }
  const { done, total } = stage === 'preparing' ? { done: 0, total: 0 } : stage;
  return (
    <Stack gap="xs">
      <Text fw={600}>
        {total > 0
          ? t('evidence.certificates.progress', { done, total })
          : t('evidence.certificates.preparing')}
      </Text>
      <Bar value={total && (100 * done) / total} aria-label={t('evidence.certificates.name')} />
      <Text size="sm">{t('evidence.certificates.help')}</Text>
    </Stack>
  );
}

function CertificatesButton({ scope, ...props }: ButtonProps & { scope: Scope }): ReactNode {
  const { t } = useTranslation();
  const [stop, setStop] = useState<AbortController>();
  const [stage, setStage] = useState<Stage>('preparing');
  // Closing the dialog ends the download, and so does leaving the page.
  useEffect(() => () => stop?.abort(), [stop]);
  const close = (): void => setStop(undefined);

  async function start(): Promise<void> {
    const controller = new AbortController();
    setStop(controller);
    setStage('preparing');
    try {
      const count = await downloadCertificates(scope, controller.signal, setStage);
      if (count === 0) return setStage('none');
      close();
      toast(t('evidence.certificates.saved', { count }));
    } catch (error) {
      if (!controller.signal.aborted) setStage(error as Error);
    }
  }

  const isOver = stage === 'none' || stage instanceof Error;
  return (
    <>
      <Button variant="default" onClick={() => void start()} {...props}>
        {t('evidence.certificates.name')}
      </Button>
      {stop && (
        <Dialog title={t('evidence.certificates.name')} onClose={close}>
          <Stack>
            <StageOfDownload stage={stage} />
            <Group justify="flex-end">
              <Button variant="default" onClick={close}>
                {isOver ? t('common.close') : t('common.cancel')}
              </Button>
            </Group>
          </Stack>
        </Dialog>
      )}
    </>
  );
}

function SmallButton({ scope }: { scope: Scope }): ReactNode {
  return (
    <CertificatesButton
      scope={scope}
      size="xs"
      leftSection={<IconDownload size={14} aria-hidden />}
    />
  );
}

/** A sample of a large batch may hold only its open requests, so the counts decide. */
function ButtonIfAnyClosed({ filters }: { filters: Filters }): ReactNode {
  const { data: counts } = useCounts(filters);
  return OUTCOMES.some((status) => counts?.byStatus[status]) && <SmallButton scope={filters} />;
}

export function BulkCertificatesButton({ scope, sample }: SlotProps['bulk.buttons']): ReactNode {
  if (!Array.isArray(scope)) return <ButtonIfAnyClosed filters={scope} />;
  const open = sample.filter(({ deadline }) => deadline);
  return open.length < scope.length && <SmallButton scope={scope} />;
}

export function RegisterCertificatesButton({ filters }: SlotProps['register.buttons']): ReactNode {
  return (
    <CertificatesButton scope={filters} leftSection={<IconDownload size={16} aria-hidden />} />
  );
}
