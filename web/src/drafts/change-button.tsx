import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { SlotProps } from '../features/slots';

/** Characteristics never change after lodging: an operator asks for a closed request's replacement. */
export function ChangeButton({ request }: SlotProps['request.buttons']): ReactNode {
  const { t } = useTranslation();
  if (request.deadline) return null;
  return (
    <Button component={Link} to={`/drafts/new?replaces=${request.reference}`} variant="default">
      {t('drafts.askForChange')}
    </Button>
  );
}
