import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Pages } from '../api/use-pages';
import { ProblemAlert } from './problem-alert';

/** The foot of a list read with `usePages`. */
export function LoadMore<Item>({ pages }: { pages: Pages<Item> }): ReactNode {
  const { t } = useTranslation();
  if (!pages.hasNextPage) return null;
  return (
    <Stack align="center" p="sm" gap="xs" className="ruled no-print">
      <ProblemAlert error={pages.error} />
      <Button
        variant="default"
        loading={pages.isFetchingNextPage}
        onClick={() => pages.fetchNextPage()}
      >
        {t('common.showMore')}
      </Button>
    </Stack>
  );
}
