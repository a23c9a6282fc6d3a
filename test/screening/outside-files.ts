import { packagePath } from '../../src/platform/settings/package-root';

// Neither file may be shipped. Whatever needs one is skipped where it is absent.
export const ITU_TABLE = packagePath('..', 'shared', 'screening', 'p1546-curves.csv');
export const REAL_SITES = packagePath('..', 'shared', 'data', 'border-stations.csv');
