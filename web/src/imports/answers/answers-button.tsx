import { Button } from '@mantine/core';
import { IconMailDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAbsentSide } from '../../api/session';

export function AnswersButton(): ReactNode {
  const { t } = useTranslation();
  if (!useAbsentSide()) return null;
  return (
    <Button
      component={Link}
      to="/import/answers"
      variant="default"
      leftSection={<IconMailDown size={16} aria-hidden />}
    >
      {t('imports.answers.title')}
    </Button>
  );
}
