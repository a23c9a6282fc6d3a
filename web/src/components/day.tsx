import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../api/legal-day';
import { writeDay, writeInstant } from '../i18n/days';

/** A day, or the day of an instant, written out. `short` suits tables; `time` adds an instant's hour. */
export function Day({
  value,
  short,
  time,
}: {
  value: string;
  short?: boolean;
  time?: boolean;
}): ReactNode {
  // Renders again when the language changes.
  useTranslation();
  const write = time ? writeInstant : writeDay;
  return (
    <time dateTime={time ? value : dayOf(value)}>{write(value, short ? 'short' : 'long')}</time>
  );
}
