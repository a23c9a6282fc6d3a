import { Group } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { DownloadButton } from '../../components/download-button';

/** The files of a letter that has yet to leave. `under` is the address that lists the letter. */
export function LetterFiles({
  under,
  letter: { type, day, hasForm },
}: {
  under: string;
  letter: Pick<Schemas['LetterDto'], 'type' | 'day' | 'hasForm'>;
}): ReactNode {
  const { t } = useTranslation();
  const href = `${under}/${type}?day=${day}`;
  return (
    <Group gap={6} className="no-print">
      <DownloadButton size="xs" href={href} leftSection={<IconPrinter size={16} aria-hidden />}>
        {t('letters.print')}
      </DownloadButton>
      {hasForm && (
        <DownloadButton size="xs" href={`${href}&format=form`}>
          T/R 25-08
        </DownloadButton>
      )}
    </Group>
  );
}
