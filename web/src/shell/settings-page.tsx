import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate, NavLink, useParams } from 'react-router';
import { useMe } from '../api/session';
import { PageHeader } from '../components/page-header';
import { LoadingState } from '../components/states';
import { isFor } from '../features/definition';
import { byOrder, features } from '../features/registry';
import classes from './navigation.module.css';
import { NotFoundPage } from './not-found-page';

export function SettingsPage(): ReactNode {
  const { t } = useTranslation();
  const { role } = useMe();
  const { tab } = useParams();
  const tabs = features
    .flatMap((feature) => feature.settings ?? [])
    .filter(isFor(role))
    .sort(byOrder);
  if (!tab && tabs[0]) return <Navigate to={`/settings/${tabs[0].path}`} replace />;
  const current = tabs.find(({ path }) => path === tab);
  if (!current) return <NotFoundPage />;
  const groups = [
    tabs.filter(({ order }) => order < 100),
    tabs.filter(({ order }) => order >= 100),
  ];
  return (
    <>
      <PageHeader title={t('shell.settings')} />
      <div className={classes.settings}>
        <nav aria-label={t('shell.settings')} className={`${classes.tabs} no-print`}>
          {groups.map((group, index) => (
            <div key={index}>
              {group.map(({ path, label }) => (
                <NavLink key={path} to={`/settings/${path}`}>
                  {t(label)}
                </NavLink>
              ))}
            </div>
          ))}
        </nav>
        <Suspense fallback={<LoadingState />}>
          <current.page />
        </Suspense>
      </div>
    </>
  );
}
