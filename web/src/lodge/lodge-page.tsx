import { Button } from '@mantine/core';
import { IconCopyPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { PageHeader } from '../components/page-header';
import { Loaded } from '../components/states';
import { useShown } from '../requests/acts/shown-request';
import { type Request, useRequest } from '../requests/parts/request';
import { EarlierRequestDialog } from './earlier-request-dialog';
import { LodgeForm } from './lodge-form';

function ReplacementForm({ earlier }: { earlier: Request }): ReactNode {
  const shown = useShown(earlier);
  return <LodgeForm earlier={shown.request} replaced={shown} />;
}

/** `?from=REFERENCE` copies an earlier request; `?replaces=REFERENCE` also replaces it. */
export function LodgePage(): ReactNode {
  const { t } = useTranslation();
  const [search] = useSearchParams();
  const [choosing, setChoosing] = useState(false);
  const replaces = search.get('replaces');
  const model = replaces ?? search.get('from');
  const earlier = useRequest(model);
  const Form = replaces === null ? LodgeForm : ReplacementForm;
  return (
    <>
      <PageHeader
        title={replaces === null ? t('lodge.title') : t('request.lodgeReplacement')}
        description={t('lodge.description')}
      >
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
          {(request) => <Form key={search.toString()} earlier={request} />}
        </Loaded>
      )}
      {choosing && <EarlierRequestDialog onClose={() => setChoosing(false)} />}
    </>
  );
}
