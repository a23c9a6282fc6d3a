import { Progress as Bar, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Progress } from './send-file';

export function ProgressBar({ progress }: { progress: Progress | undefined }): ReactNode {
  const { t } = useTranslation();
  const label = progress
    ? t(`imports.progress.${progress.stage}`, { ...progress })
    : t('imports.progress.reading');
  return (
    <div data-loading-state>
      <Text size="sm" c="dimmed" mb={4}>
        {label}
      </Text>
      <Bar
        value={progress ? Math.round((100 * progress.done) / progress.total) : 100}
        animated={!progress}
        aria-label={label}
      />
    </div>
  );
}
