import { type ReactNode, useState } from 'react';
import { useToday } from '../../api/session';
import { DayInput } from '../../components/day-input';
import { isDay } from '../../i18n/days';

/**
 * The day of sending or of receipt: `day`, or else today. A half-typed or cleared day is not passed on,
 * and gives way to the last whole one, so that the field never shows another day than is used.
 */
export function PastDayInput({
  label,
  description,
  day: first,
  onDay,
}: {
  label: string;
  description?: string;
  day: string | undefined;
  onDay: (day: string) => void;
}): ReactNode {
  const today = useToday();
  const [whole, setWhole] = useState(first ?? today);
  const [typed, setTyped] = useState(whole);
  function change(day: string): void {
    setTyped(day);
    if (!isDay(day)) return;
    setWhole(day);
    onDay(day);
  }
  return (
    <DayInput
      label={label}
      description={description}
      inputWrapperOrder={['label', 'input', 'description']}
      maw={320}
      value={typed}
      max={today}
      onChange={change}
      onBlur={() => setTyped(whole)}
    />
  );
}
