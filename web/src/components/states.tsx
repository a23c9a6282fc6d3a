import { Box, Button, Loader, Stack, Text } from '@mantine/core';
import { type Icon, IconAlertTriangle, IconInbox } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { problemText } from '../i18n/problems';

export function EmptyState({
  icon: Picture = IconInbox,
  title,
  children,
  action,
}: {
  icon?: Icon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}): ReactNode {
  return (
    <Stack align="center" gap={6} py="xl" px="md" ta="center">
      <Picture size={32} stroke={1.4} color="var(--mantine-color-gray-6)" aria-hidden />
      <Text fw={600}>{title}</Text>
      {children && (
        <Text c="dimmed" size="sm" maw={480}>
          {children}
        </Text>
      )}
      {action && <Box mt="xs">{action}</Box>}
    </Stack>
  );
}

export function LoadingState(): ReactNode {
  const { t } = useTranslation();
  return (
    <Stack align="center" gap="xs" py="xl" role="status" className="loading" data-loading-state>
      <Loader size="sm" />
      <Text c="dimmed" size="sm">
        {t('common.loading')}
      </Text>
    </Stack>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  const { t } = useTranslation();
  const retry = (
    <Button variant="default" onClick={onRetry}>
      {t('common.retry')}
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState icon={IconAlertTriangle} title={t('common.loadFailed')} action={retry}>
        {problemText(error)}
      </EmptyState>
    </div>
  );
}

/** Shows a query's data, or that it is loading, or why it failed. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: { data: Data | undefined; error: unknown; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <ErrorState error={query.error} onRetry={() => query.refetch()} />;
  return <LoadingState />;
}
