import { useEffect, useState } from 'react';
import { forget, keep, readKept } from '../../api/kept-files';
import { useMe } from '../../api/session';

/** A file that is being imported, with all that the user has said about it. */
export interface Work<Said> {
  file: File;
  said: Said;
  /** The message of the tray that the file came with. */
  messageId?: string;
  /** That message matches requests and has no other file, so this one is all that it says. */
  isWholeMessage?: boolean;
}

export interface KeptImport<Said> {
  /** Undefined until the browser's store has been read, and null if there is none. */
  work: Work<Said> | null | undefined;
  /** It was begun on an earlier visit to the page. */
  isResumed: boolean;
  /** The browser has refused to keep it. */
  isAtRisk: boolean;
  save: (work: Work<Said>) => void;
  discard: () => void;
}

export function keyOfImport({ id }: { id: string }, name: string): string {
  return `${id} ${name}`;
}

/** A `File` that was read from the store may become unreadable once its record is replaced. */
async function readWork<Said>(key: string): Promise<Work<Said> | null> {
  const kept = await readKept<Work<Said>>(key);
  const bytes = await kept?.file.arrayBuffer().catch(() => undefined);
  return kept && bytes ? { ...kept, file: new File([bytes], kept.file.name) } : null;
}

/**
 * This user's import under `name`, which outlives the page. The file and what was said of it are
 * one record, so that two tabs can never put one file's corrections on another.
 */
export function useKeptImport<Said>(name: string): KeptImport<Said> {
  const key = keyOfImport(useMe(), name);
  const [work, setWork] = useState<Work<Said> | null>();
  const [resumed, setResumed] = useState<File>();
  const [isAtRisk, setAtRisk] = useState(false);
  useEffect(() => {
    void readWork<Said>(key).then((kept) => {
      setWork(kept);
      setResumed(kept?.file);
    });
  }, [key]);
  return {
    work,
    isResumed: resumed !== undefined && resumed === work?.file,
    isAtRisk,
    save(changed) {
      setWork(changed);
      keep(key, changed).then(
        () => setAtRisk(false),
        () => setAtRisk(true),
      );
    },
    discard() {
      setWork(null);
      void forget(key);
    },
  };
}
