import { createRequire } from 'node:module';
import { setUp } from '../../../scripts/set-up.mjs';

export default async function globalSetup() {
  setUp('server', 'tools', 'web');
  const built = createRequire(import.meta.url)('../../../dist/test/support/postgres.js');
  globalThis.testPostgres = await built.providePostgres();
}
