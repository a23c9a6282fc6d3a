import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../src/domain/procedure/parties';
import { useAbsentSide, useMe } from '../api/session';
import type { SlotProps } from '../features/slots';
import { ReplaceDialog } from './replace-dialog';

export function ReplaceButton({ scope, sample, onDone }: SlotProps['bulk.buttons']): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const absent = useAbsentSide();
  const [opened, setOpened] = useState<Country[]>();
  const sides = [own, absent].filter((side): side is Country =>
    sample.some(({ requester, superseded }) => requester === side && !superseded),
  );
  return (
    <>
      {sides.length > 0 && (
        <Button size="xs" variant="default" onClick={() => setOpened(sides)}>
          {t('replacements.button')}
        </Button>
      )}
      {opened && (
        <ReplaceDialog
          scope={scope}
          sides={opened}
          onClose={(wasSent) => {
            setOpened(undefined);
            if (wasSent) onDone?.();
          }}
        />
      )}
    </>
  );
}
