import type { Names } from '../../../src/platform/wording/catalogue';

/** The texts that the pages take from the server, so that a thing has one name everywhere. */
export function sharedTexts(names: Names): object {
  const acts = Object.entries(names.acts).map(([type, name]) => [
    type,
    name.charAt(0).toUpperCase() + name.slice(1),
  ]);
  return {
    status: names.statuses,
    requests: { clearance: names.clearances },
    history: { types: Object.fromEntries(acts) as object, means: names.means },
  };
}
