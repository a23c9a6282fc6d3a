import { limitHeapGrowth } from '../../src/cli/limit-heap-growth';
import { startApp } from '../../test/support/app';

limitHeapGrowth();

// The application without its timers: screening and delivery come after a lodging, and the peer
// has neither to do.
process.on('disconnect', () => process.exit());
void startApp({ databaseUrl: process.argv[2] }).then(({ url }) => process.send!(url));
