import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { toast } from '../../components/toast';

export function SignOutAll(): ReactNode {
  const { t } = useTranslation();
  const [open, setOpen] = useState(false);
  const action = useAction(
    () => call(api.DELETE('/api/v1/sessions')),
    () => {
      setOpen(false);
      toast(t('accounts.signOutAll.done'));
    },
  );
  const label = t('accounts.signOutAll.label');
  return (
    <>
      <Button variant="default" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <ConfirmDialog
          danger
          title={label}
          consequence={t('accounts.signOutAll.text')}
          confirmLabel={t('accounts.continue')}
          action={action}
          onConfirm={() => action.mutate()}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
