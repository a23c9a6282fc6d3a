import { Button } from '@mantine/core';
import { IconMapPinQuestion } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState } from '../components/states';

export function NotFoundPage(): ReactNode {
  const { t } = useTranslation();
  const home = (
    <Button component={Link} to="/">
      {t('shell.notFound.home')}
    </Button>
  );
  return (
    <>
      <PageHeader title={t('shell.notFound.title')} />
      <Panel>
        <EmptyState icon={IconMapPinQuestion} title={t('shell.notFound.text')} action={home} />
      </Panel>
    </>
  );
}
