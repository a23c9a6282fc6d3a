import { Button } from '@mantine/core';
import { IconCopyPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { PageHeader } from '../components/page-header';
import { Loaded } from '../components/states';
import { useRequest } from '../requests/parts/request';
import { EarlierRequestDialog } from './earlier-request-dialog';
import { LodgeForm } from './lodge-form';

/** `?from=REFERENCE` copies an earlier request; `?replaces=REFERENCE` also names it. */
export function LodgePage(): ReactNode {
  const { t } = useTranslation();
  const [search] = useSearchParams();
  const [choosing, setChoosing] = useState(false);
  const replaces = search.get('replaces');
  const model = replaces ?? search.get('from');
  const earlier = useRequest(model);
  return (
    <>
      <PageHeader title={t('lodge.title')} description={t('lodge.description')}>
        <Button
          variant="default"
          leftSection={<IconCopyPlus size={16} aria-hidden />}
          onClick={() => setChoosing(true)}
        >
          {t('lodge.earlier.title')}
        </Button>
      </PageHeader>
      {model === null ? (
        <LodgeForm />
      ) : (
        <Loaded query={earlier}>
          {(request) => (
            <LodgeForm key={search.toString()} earlier={request} replacing={replaces !== null} />
          )}
        </Loaded>
      )}
      {choosing && <EarlierRequestDialog onClose={() => setChoosing(false)} />}
    </>
  );
}
