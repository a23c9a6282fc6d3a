import { basename, join } from 'node:path';
import { DEFINITIONS, SETTING_NAMES, type SettingName } from './definitions';
import { CODE_ROOT } from './package-root';
import { flagOf, variablesOf } from './read-settings';
import type { Settings } from './settings';
import { shellWord } from './shell-word';

/** By its whole path, because `bidasoa` is on the PATH only after a global installation. */
function program(): string[] {
  const [, script = ''] = process.argv;
  return basename(script) === 'bidasoa'
    ? [script]
    : ['node', join(CODE_ROOT, 'src', 'cli', 'main.js')];
}

function textOf(settings: Settings, name: SettingName): string {
  if (name !== 'metrics') return String(settings[name] ?? '');
  const { host, port } = settings.metrics ?? {};
  return host ? `${host.includes(':') ? `[${host}]` : host}:${port}` : '';
}

/**
 * A shell command that runs `words` with these settings of this process. A URL may hold a password,
 * so the command reads it from its variable, and stops if that is not set.
 */
function commandLine(settings: Settings, words: string[], names: SettingName[]): string {
  const variables: string[] = [];
  const flags: string[] = [];
  for (const name of names) {
    const { argument, fallback = '' } = DEFINITIONS[name];
    const text = textOf(settings, name);
    if (!argument || text === fallback) continue;
    const variable = variablesOf(name).at(-1);
    if (name !== 'publicUrl' && text.includes('://'))
      variables.push(`${variable}="\${${variable}:?}"`);
    else flags.push(flagOf(name), text);
  }
  return [...variables, ...[...program(), ...words, ...flags].map(shellWord)].join(' ');
}

/** A command that works on this server's database. */
export function databaseCommand(settings: Settings, ...words: string[]): string {
  return commandLine(settings, words, [settings.databaseUrl ? 'databaseUrl' : 'dataDir']);
}

/** The command that starts this server again as it is, but for the settings in `except`. */
export function serveCommand(settings: Settings, except: SettingName[]): string {
  const names = SETTING_NAMES.filter((name) => !except.includes(name));
  return commandLine(settings, [settings.demo ? 'demo' : 'serve'], names);
}
