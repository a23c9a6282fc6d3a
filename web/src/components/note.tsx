import { Alert } from '@mantine/core';
import {
  IconAlertOctagon,
  IconAlertTriangle,
  IconCircleCheck,
  IconInfoCircle,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';

const LOOKS = {
  info: { color: 'blue', Picture: IconInfoCircle },
  success: { color: 'green', Picture: IconCircleCheck },
  warning: { color: 'yellow', Picture: IconAlertTriangle },
  danger: { color: 'red', Picture: IconAlertOctagon },
};

/** A message in a tinted box. Only `danger` interrupts a screen reader. */
export function Note({
  kind = 'info',
  title,
  children,
}: {
  kind?: keyof typeof LOOKS;
  title?: string;
  children?: ReactNode;
}): ReactNode {
  const { color, Picture } = LOOKS[kind];
  return (
    <Alert
      color={color}
      p="sm"
      title={title}
      icon={<Picture aria-hidden />}
      role={kind === 'danger' ? 'alert' : 'note'}
      bg={`${color}.0`}
      bd={`1px solid ${color}.2`}
    >
      {children}
    </Alert>
  );
}
