import { useEffect, useState } from 'react';
import { useMe } from '../api/session';

/**
 * State that outlives a reload or an expired sign-in, for this user in this tab.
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
  useEffect(() => {
    if (key && typed !== null) sessionStorage.setItem(key, JSON.stringify(typed));
  }, [key, typed]);
  const forget = (): void => {
    if (key) sessionStorage.removeItem(key);
    setTyped(null);
  };
  return [typed ?? initial, (change) => setTyped((old) => change(old ?? initial)), forget];
}
