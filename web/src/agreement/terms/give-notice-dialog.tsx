import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { NOTICE_MONTHS } from '../../../../src/domain/procedure/signed-terms';
import { addMonths, type Day } from '../../../../src/domain/procedure/calendar';
import { api, call } from '../../api/client';
import { ActDialog } from '../act-dialog';

export function GiveNoticeDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  return (
    <ActDialog
      title={t('agreement.notice.giveTitle')}
      confirmLabel={t('agreement.notice.give')}
      danger
      consequence={(day) =>
        t('agreement.notice.giveEffect', { day: addMonths(day as Day, NOTICE_MONTHS) })
      }
      perform={(body, header) =>
        call(api.POST('/api/v1/agreement/withdrawals', { params: { header }, body }))
      }
      onClose={onClose}
    />
  );
}
