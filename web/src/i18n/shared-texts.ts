import type { Names } from '../../../src/platform/wording/catalogue';
import { capitalised } from '../../../src/platform/wording/sentence';

/** The texts that the pages take from the server, so that a thing has one name everywhere. */
export function sharedTexts(names: Names): object {
  const acts = Object.entries(names.acts).map(([type, name]) => [type, capitalised(name)]);
  return {
    status: names.statuses,
    requests: { clearance: names.clearances },
    history: { types: Object.fromEntries(acts) as object, means: names.means },
  };
}
