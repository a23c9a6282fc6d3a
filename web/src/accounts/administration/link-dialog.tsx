import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { SecretDialog } from '../../components/secret-dialog';
import { writeInstant } from '../../i18n/days';

export function LinkDialog(props: {
  user: Schemas['UserDto'];
  link: Schemas['PasswordLinkDto'];
  onClose: () => void;
}): ReactNode {
  const { user, link } = props;
  const { t } = useTranslation();
  return (
    <SecretDialog
      title={t('accounts.users.linkFor', { name: user.name })}
      text={t('accounts.users.passOn', { email: user.email, until: writeInstant(link.expiresAt) })}
      value={link.url}
      onClose={props.onClose}
    />
  );
}
