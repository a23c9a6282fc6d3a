import type { Station } from '../../stations/station';
import type { Screening } from '../screening';
import { onThread, THREADS } from './pool';

export interface ScreenOptions {
  /** The path of ITU's table. Without it, the project's fit is used. */
  p1546Table?: string;
  onProgress?: (done: number, total: number) => void;
  /** Once it is aborted no more stations are begun, and the result is cut short. */
  signal?: AbortSignal;
}

/** Few enough that someone who is typing in a form waits only milliseconds behind a large file. */
const STATIONS_TO_A_TASK = 50;

/** Screens stations on worker threads, in their order. It needs no server and no database. */
export async function screenStations(
  stations: readonly Station[],
  { p1546Table, onProgress, signal }: ScreenOptions = {},
): Promise<Screening[]> {
  const tasks: Screening[][] = [];
  let begun = 0;
  let done = 0;

  async function feedThread(): Promise<void> {
    while (begun < stations.length && !signal?.aborted) {
      const place = begun / STATIONS_TO_A_TASK;
      const some = stations.slice(begun, (begun += STATIONS_TO_A_TASK));
      tasks[place] = await onThread('screenAll', { stations: some, p1546Table });
      done += some.length;
      onProgress?.(done, stations.length);
    }
  }

  // A second thread takes longer to start than the first does to screen several hundred stations.
  await Promise.all(Array.from({ length: stations.length > 500 ? THREADS : 1 }, feedThread));
  return tasks.flat();
}
