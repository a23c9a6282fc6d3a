import type { Command } from 'commander';
import { DEFINITIONS, SETTING_NAMES, type SettingName } from '../platform/settings/definitions';
import {
  flagOf,
  readSettings,
  type SettingTexts,
  variablesOf,
} from '../platform/settings/read-settings';
import type { Settings } from '../platform/settings/settings';

const fallbacksOf = new WeakMap<Command, SettingTexts>();

/** Gives a command the flags of these settings, all of them by default. */
export function addSettings(
  command: Command,
  names: readonly SettingName[] = SETTING_NAMES,
  fallbacks: SettingTexts = {},
): Command {
  fallbacksOf.set(command, fallbacks);
  for (const name of names) {
    const { argument, help } = DEFINITIONS[name];
    const fallback = argument && (fallbacks[name] ?? DEFINITIONS[name].fallback);
    const notes = [...(fallback ? [`default: ${fallback}`] : []), variablesOf(name).at(-1)];
    const flag = argument ? `${flagOf(name)} <${argument}>` : flagOf(name);
    command.option(flag, `${help} (${notes.join('; ')})`);
  }
  return command;
}

/** The settings from a command's flags and from the environment. */
export function settingsOf(command: Command): Settings {
  return readSettings({
    flags: command.opts(),
    variables: process.env,
    fallbacks: fallbacksOf.get(command),
  });
}
