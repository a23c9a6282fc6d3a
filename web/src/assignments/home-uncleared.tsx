import type { ReactNode } from 'react';
import { NeedsALook } from './needs-a-look';

export function HomeUncleared(): ReactNode {
  return <NeedsALook service="uncleared" />;
}
