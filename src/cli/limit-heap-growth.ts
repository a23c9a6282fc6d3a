import { setFlagsFromString } from 'node:v8';

/**
 * On a large machine V8 lets the heap grow fourfold between collections, so that a few large
 * imports in a row would each add their garbage to the last one's.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=20');
}
