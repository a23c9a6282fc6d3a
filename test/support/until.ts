import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `look` gives something truthy, and returns it. */
export async function until<T>(look: () => T | Promise<T>, seconds = 45) {
  const giveUpAt = Date.now() + seconds * 1000;
  for (;;) {
    const found = await look();
    if (found) return found;
    if (Date.now() > giveUpAt) throw new Error(`Still false after ${seconds} s: ${look}`);
    await sleep(25);
  }
}
