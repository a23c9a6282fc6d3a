import { Text } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { NavLink } from 'react-router';
import { underBase } from '../api/base-path';
import { api, call } from '../api/client';
import { forgetKeptFiles } from '../api/kept-files';
import { useAdministrationName, useMe } from '../api/session';
import { toast } from '../components/toast';
import { isFor, type NavigationEntry } from '../features/definition';
import { byOrder, features } from '../features/registry';
import { problemText } from '../i18n/problems';
import classes from './navigation.module.css';

const entries = features.flatMap((feature) => feature.navigation ?? []).sort(byOrder);

function Entries({ list }: { list: NavigationEntry[] }): ReactNode {
  const { t } = useTranslation();
  return (
    <ul className={classes.group}>
      {list.map(({ to, label, icon: Picture, badge: Badge }) => (
        <li key={to}>
          <NavLink to={to} className={classes.link}>
            <Picture size={18} stroke={1.8} aria-hidden />
            <span>{t(label)}</span>
            <Suspense>{Badge && <Badge />}</Suspense>
          </NavLink>
        </li>
      ))}
    </ul>
  );
}

/** Starting afresh leaves nothing that the user saw or typed for the next person at this desk. */
async function signOut(): Promise<void> {
  const { url } = await call(api.DELETE('/api/v1/single-sign-on'));
  sessionStorage.clear();
  await forgetKeptFiles();
  location.assign(url ?? underBase('/sign-in'));
}

export function Navigation(): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const nameOf = useAdministrationName();
  const leave = useMutation({
    mutationFn: signOut,
    onError: (error) => toast(problemText(error), 'danger'),
  });
  const mine = entries.filter(isFor(me.role));
  return (
    <nav aria-label={t('shell.menu')} className={classes.navigation}>
      <Entries list={mine.filter(({ order }) => order < 100)} />
      <Entries list={mine.filter(({ order }) => order >= 100)} />
      <div className={classes.user}>
        <Text size="sm" fw={600}>
          {me.name}
        </Text>
        <Text size="xs" c="dimmed">
          {t(`role.${me.role}`)} · {me.operator ?? nameOf(me.administration)}
        </Text>
      </div>
      <button type="button" className={classes.link} onClick={() => leave.mutate()}>
        <IconLogout size={18} stroke={1.8} aria-hidden />
        <span>{t('shell.signOut')}</span>
      </button>
    </nav>
  );
}
