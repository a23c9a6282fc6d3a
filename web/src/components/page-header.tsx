import { Anchor, Group, Text, Title } from '@mantine/core';
import { IconChevronLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** A page's one `h1`, which is also the window's title. `children` are its buttons. */
export function PageHeader({
  title,
  description,
  badge,
  back,
  children,
}: {
  title: string;
  description?: ReactNode;
  badge?: ReactNode;
  back?: { to: string; label: string };
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="page-header">
      <title>{`${title} · Bidasoa`}</title>
      <div>
        {back && (
          <Anchor component={Link} to={back.to} size="sm" className="back-link no-print">
            <IconChevronLeft size={14} aria-hidden />
            {back.label}
          </Anchor>
        )}
        <Group gap="4px 12px">
          <Title order={1}>{title}</Title>
          {badge}
        </Group>
        {description && (
          <Text component="div" c="dimmed" mt={4} maw={760}>
            {description}
          </Text>
        )}
      </div>
      {children && (
        <Group gap="xs" className="no-print">
          {children}
        </Group>
      )}
    </div>
  );
}
