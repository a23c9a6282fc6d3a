import { Cluster } from './cluster';
import { stopIfUnused } from './lease';

process.stdin.on('end', () => void stopIfUnused(new Cluster(process.argv[2]!))).resume();
