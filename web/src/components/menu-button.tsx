import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** A button that opens a menu. */
export function MenuButton({
  label,
  items,
  loading,
  size = 'xs',
}: {
  label: string;
  items: [label: string, onClick: () => void][];
  loading?: boolean;
  size?: 'xs' | 'sm';
}): ReactNode {
  if (items.length === 0) return null;
  return (
    <Menu withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button
          variant="default"
          size={size}
          loading={loading}
          rightSection={<IconChevronDown size={14} aria-hidden />}
        >
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="70vh" style={{ overflowY: 'auto' }}>
        {items.map(([text, onClick], index) => (
          <Menu.Item key={index} onClick={onClick}>
            {text}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
