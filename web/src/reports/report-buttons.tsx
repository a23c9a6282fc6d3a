import { Button, type ButtonProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { POSITIVE_STATUSES } from '../../../src/domain/procedure/state';
import type { SlotProps } from '../features/slots';
import type { Request } from '../requests/parts/request';
import { ReportDialog } from './report-dialog';

function isOnAir({ inServiceFrom, warnings }: Request): boolean {
  return !!inServiceFrom || warnings.some(({ code }) => code === 'in-service-without-consent');
}

function isReportable(request: Request): boolean {
  return (
    !request.inServiceUntil && (isOnAir(request) || POSITIVE_STATUSES.includes(request.status))
  );
}

function Opener({
  scope,
  sample,
  onDone,
  isOffered,
  size,
}: SlotProps['bulk.buttons'] & Pick<ButtonProps, 'size'> & { isOffered: boolean }): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setIsOpen] = useState(false);
  const open = sample.filter(isReportable);
  const areOnAir = open.length > 0 && open.every(isOnAir);
  return (
    <>
      {isOffered && (
        <Button variant="default" size={size} onClick={() => setIsOpen(true)}>
          {t('reports.report')}
        </Button>
      )}
      {isOpen && (
        <ReportDialog
          scope={scope}
          likeliest={areOnAir ? 'off-air' : 'on-air'}
          onClose={(wasSent) => {
            setIsOpen(false);
            if (wasSent) onDone?.();
          }}
        />
      )}
    </>
  );
}

export function ReportButton({ request }: SlotProps['request.buttons']): ReactNode {
  return (
    <Opener scope={[request.reference]} sample={[request]} isOffered={isReportable(request)} />
  );
}

/** It is always offered, since the dialog says why a selection cannot be reported. */
export function BulkReportButton(props: SlotProps['bulk.buttons']): ReactNode {
  return <Opener {...props} size="xs" isOffered />;
}
