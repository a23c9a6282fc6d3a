// Files are kept in IndexedDB, because `sessionStorage` holds only about 5 MB of text.

const STORE = 'files';

let opening: Promise<IDBDatabase> | undefined;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('bidasoa');
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Calls take effect in the order in which they are made, since they share one connection. */
async function inStore<Result>(ask: (store: IDBObjectStore) => IDBRequest): Promise<Result> {
  const transaction = (await (opening ??= open())).transaction(STORE, 'readwrite');
  const request = ask(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result as Result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** A browser that refuses to store anything has kept nothing, and has nothing to forget. */
const nothing = (): undefined => undefined;

export function readKept<Value>(key: string): Promise<Value | undefined> {
  return inStore<Value>((store) => store.get(key)).catch(nothing);
}

/** Fails if the browser refuses, and then leaves no older value under `key`. */
export async function keep(key: string, value: unknown): Promise<void> {
  try {
    await inStore((store) => store.put(value, key));
  } catch (error) {
    await forget(key);
    throw error;
  }
}

export function forget(key: string): Promise<void> {
  return inStore<void>((store) => store.delete(key)).catch(nothing);
}

export function forgetKeptFiles(): Promise<void> {
  return inStore<void>((store) => store.clear()).catch(nothing);
}
