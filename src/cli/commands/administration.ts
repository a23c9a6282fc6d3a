import type { Command } from 'commander';

export function addAdministrationCommand(_program: Command): void {}
