import type { Station } from '../../../domain/stations/station';
import type { Screening } from '../screening';
import { onThread, stopThreads, THREADS } from './pool';

export interface ScreenOptions {
  /** The path of ITU's table. Without it, the project's fit is used. */
  p1546Table?: string;
  onProgress?: (done: number, total: number) => void;
  /** Once it is aborted no more stations are begun, and the result is cut short. */
  signal?: AbortSignal;
}

/** Few enough that someone who is typing in a form waits only milliseconds behind a large file. */
const STATIONS_TO_A_TASK = 50;

/** Up to this many are screened in less time than a thread takes to start. */
const FEW_STATIONS = 500;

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

  const isLarge = stations.length > FEW_STATIONS;
  await Promise.all(Array.from({ length: isLarge ? THREADS : 1 }, feedThread));
  // An idle thread holds some 55 MB, which reading the next large file would come on top of.
  if (isLarge) await stopThreads();
  return tasks.flat();
}
