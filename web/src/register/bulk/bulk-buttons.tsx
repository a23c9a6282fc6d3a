import { Button, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide } from '../../api/session';
import { BulkDialog } from './bulk-dialog';
import { allows, type BulkSubject } from './bulk-subject';
import { BULK_ACTS, type BulkOrder } from './send-bulk';

/** The acts that at least one of the requests allows. */
export function BulkButtons({
  onDone,
  ...subject
}: BulkSubject & { onDone?: () => void }): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const [opened, setOpened] = useState<BulkOrder['act']>();
  const offered = BULK_ACTS.filter((act) =>
    subject.requests.some((request) =>
      [false, true].some((onBehalf) => allows(request, act, { absent, onBehalf })),
    ),
  );
  return (
    <Group gap="xs">
      {offered.map((act) => (
        <Button key={act} variant="default" onClick={() => setOpened(act)}>
          {t(`acts.${act}.name`)}
        </Button>
      ))}
      {offered.length === 0 && subject.requests.length > 0 && (
        <Text size="sm">{t('bulk.nothingToDo')}</Text>
      )}
      {opened && (
        <BulkDialog
          {...subject}
          act={opened}
          onClose={(wasSent) => {
            setOpened(undefined);
            if (wasSent) onDone?.();
          }}
        />
      )}
    </Group>
  );
}
