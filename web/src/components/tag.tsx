import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export type Tone = 'blue' | 'green' | 'teal' | 'yellow' | 'orange' | 'red' | 'violet' | 'gray';

/** A state in words, with a colour and an icon that only repeat them. */
export function Tag({
  tone = 'gray',
  icon: Picture,
  children,
}: {
  tone?: Tone;
  icon?: Icon;
  children: ReactNode;
}): ReactNode {
  const style = {
    color: `var(--mantine-color-${tone}-9)`,
    background: `var(--mantine-color-${tone}-1)`,
  };
  return (
    <span className="tag" style={style}>
      {Picture && <Picture size={14} stroke={2.2} aria-hidden />}
      {children}
    </span>
  );
}
