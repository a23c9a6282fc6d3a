import { createRequire } from 'node:module';
import { packagePath } from '../../../src/settings/package-root';
import { build } from '../build';

export default async function setUp() {
  build('server', 'tools');
  // The built copy, as Jest would compile every library that the source imports.
  const built = createRequire(__filename)(packagePath('dist/test/support/postgres.js'));
  Object.assign(globalThis, { testPostgres: await built.providePostgres() });
}
