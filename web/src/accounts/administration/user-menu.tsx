import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { toast } from '../../components/toast';
import { LinkDialog } from './link-dialog';
import { UserDialog } from './user-dialog';
import { type Measure, MEASURES } from './user-measures';

type User = Schemas['UserDto'];

function MeasureDialog(props: { user: User; measure: Measure; onClose: () => void }): ReactNode {
  const { user, measure, onClose } = props;
  const { t } = useTranslation();
  const action = useAction(
    () => measure.perform({ path: { id: user.id } }),
    (link) => {
      if (link) return;
      toast(t('common.saved'));
      onClose();
    },
  );
  if (action.data) return <LinkDialog user={user} link={action.data} onClose={onClose} />;
  return (
    <ConfirmDialog
      title={user.name}
      consequence={t(`accounts.measures.${measure.name}.text`)}
      confirmLabel={t(`accounts.measures.${measure.name}.label`)}
      danger={measure.danger}
      action={action}
      onConfirm={() => action.mutate()}
      onClose={onClose}
    />
  );
}

export function UserMenu({ user }: { user: User }): ReactNode {
  const { t } = useTranslation();
  const [open, setOpen] = useState<'edit' | Measure>();
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => setOpen(undefined);
  const choose = (choice: typeof open): void => {
    // A dialog gives the focus back to what had it, and by then the menu is gone.
    button.current?.focus();
    setOpen(choice);
  };
  // One's own credentials are changed under Security, which asks for the password.
  const measures = user.id === useMe().id ? [] : MEASURES.filter((one) => one.appliesTo(user));
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon
            ref={button}
            variant="default"
            aria-label={t('accounts.users.manage', { name: user.name })}
          >
            <IconDots size={16} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => choose('edit')}>{t('accounts.users.edit')}</Menu.Item>
          {measures.map((measure) => (
            <Menu.Item
              key={measure.name}
              color={measure.danger ? 'red' : undefined}
              onClick={() => choose(measure)}
            >
              {t(`accounts.measures.${measure.name}.label`)}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {open === 'edit' && <UserDialog user={user} onClose={close} />}
      {typeof open === 'object' && <MeasureDialog user={user} measure={open} onClose={close} />}
    </>
  );
}
