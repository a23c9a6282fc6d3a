import { hash } from 'node:crypto';
import { unzipSync } from 'fflate';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { ARCHIVE_FORMAT, EVENTS_PATH, type Manifest, MANIFEST_PATH } from './manifest';

/** Far above any file that the server puts in, and below what would exhaust the memory. */
const MAX_FILE_BYTES = 256 * 2 ** 20;
const MAX_FILES = 10_000;

/** What an archive claims. Nothing in it has been checked. */
export interface Archive {
  manifest: Manifest;
  /** Undefined if their file is absent or is not a list of events. */
  events: RecordedEvent[] | undefined;
  /** The SHA-256 of each file but the manifest, by its path. */
  digests: Map<string, string>;
  unpack(path: string): Uint8Array;
}

function pathsIn(bytes: Uint8Array): string[] {
  const paths = new Set<string>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      // Two files of one name could show one to `verify` and the other to whoever unpacks them.
      if (paths.has(name)) throw new Error(`it holds ${name} twice`);
      if (originalSize > MAX_FILE_BYTES || paths.size >= MAX_FILES)
        throw new Error('it unpacks to too much');
      if (!name.endsWith('/')) paths.add(name);
      return false;
    },
  });
  return [...paths];
}

function parseEvents(text: string): RecordedEvent[] | undefined {
  try {
    return (JSON.parse(text) as RecordedEvent[]).map((event) => ({
      ...event,
      effectiveAt: new Date(event.effectiveAt),
      recordedAt: new Date(event.recordedAt),
    }));
  } catch {
    return undefined;
  }
}

/** Unpacks one file at a time, in memory. Throws if the bytes are no archive. */
export function readArchive(bytes: Uint8Array): Archive {
  const unpack = (path: string): Uint8Array =>
    unzipSync(bytes, { filter: ({ name }) => name === path })[path] ?? new Uint8Array();
  const text = (path: string): string => new TextDecoder().decode(unpack(path));

  const paths = pathsIn(bytes);
  if (!paths.includes(MANIFEST_PATH)) throw new Error(`it has no ${MANIFEST_PATH}`);
  const manifest = JSON.parse(text(MANIFEST_PATH)) as Manifest;
  if (manifest?.format !== ARCHIVE_FORMAT) throw new Error(`its format is not ${ARCHIVE_FORMAT}`);
  const others = paths.filter((path) => path !== MANIFEST_PATH);
  return {
    manifest,
    unpack,
    events: parseEvents(text(EVENTS_PATH)),
    digests: new Map(others.map((path) => [path, hash('sha256', unpack(path))])),
  };
}
