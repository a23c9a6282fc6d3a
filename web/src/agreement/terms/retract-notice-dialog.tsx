import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { ActDialog } from '../act-dialog';

export function RetractNoticeDialog({
  notice: { id, givenBy, endsOn },
  onClose,
}: {
  notice: Schemas['WithdrawalNoticeDto'];
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <ActDialog
      title={t('agreement.notice.retract')}
      confirmLabel={t('agreement.notice.retract')}
      side={givenBy}
      consequence={() => t('agreement.notice.retractEffect', { day: endsOn })}
      perform={(body, header) =>
        call(
          api.POST('/api/v1/agreement/withdrawals/{id}/retract', {
            params: { path: { id }, header },
            body,
          }),
        )
      }
      onClose={onClose}
    />
  );
}
