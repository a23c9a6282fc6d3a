import type { ReactNode } from 'react';
import type { SlotProps } from '../features/slots';
import { SupersededNote } from './superseded-note';
import { useCertificates } from './use-certificates';

/** Somebody may still be holding the paper, and be on air because of it. */
export function SupersededAlert({ request }: SlotProps['request.alerts']): ReactNode {
  const latest = useCertificates(request).data?.find(({ superseded }) => superseded);
  return latest && <SupersededNote certificate={latest} />;
}
