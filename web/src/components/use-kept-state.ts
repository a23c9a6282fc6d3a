import { useRef, useState } from 'react';
import { useMe } from '../api/session';

/**
 * State that outlives leaving the page, a reload or an expired sign-in, for this user in this tab.
 * With no `name` it is ordinary state. `forget` is for when it has been sent.
 */
export function useKeptState<Value>(
  name: string | undefined,
  initial: Value,
): [value: Value, set: (change: (old: Value) => Value) => void, forget: () => void] {
  const { id } = useMe();
  const key = name && `${id} ${name}`;
  const [typed, setTyped] = useState<Value | null>(() =>
    key ? (JSON.parse(sessionStorage.getItem(key) ?? 'null') as Value | null) : null,
  );
  const latest = useRef(typed);
  // It is stored at once, since the click that changes it may also leave the page.
  const keep = (value: Value | null): void => {
    latest.current = value;
    setTyped(value);
    if (key && value === null) sessionStorage.removeItem(key);
    else if (key) sessionStorage.setItem(key, JSON.stringify(value));
  };
  return [typed ?? initial, (change) => keep(change(latest.current ?? initial)), () => keep(null)];
}
