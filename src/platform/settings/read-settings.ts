import { Problem } from '../problems/problem';
import { DEFINITIONS, SETTING_NAMES, type SettingName } from './definitions';
import type { Settings } from './settings';

export type SettingTexts = Partial<Record<SettingName, string | boolean>>;

export interface SettingSources {
  flags?: SettingTexts;
  variables?: NodeJS.ProcessEnv;
  /** A command's own defaults. */
  fallbacks?: SettingTexts;
}

const SET_TOGETHER: SettingName[][] = [
  ['mailTokenUrl', 'mailClientId', 'mailClientSecret'],
  ['tlsCertFile', 'tlsKeyFile'],
];

export function flagOf(name: SettingName): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** `--data-dir` is `BIDASOA_DATA_DIR`. The first that is set wins. */
export function variablesOf(name: SettingName): string[] {
  const own = `BIDASOA_${flagOf(name).slice(2).replaceAll('-', '_').toUpperCase()}`;
  return [own, DEFINITIONS[name].commonVariable ?? []].flat();
}

/** Flags win over variables, and an empty variable is not set. Names every bad setting. */
export function readSettings({ flags, variables, fallbacks }: SettingSources): Settings {
  const settings: Record<string, unknown> = { demo: false };
  settings.sealPassword = variables?.BIDASOA_SEAL_PASSWORD;
  const faults: string[] = [];
  for (const name of SETTING_NAMES) {
    const { parse, fallback } = DEFINITIONS[name];
    const variable = variablesOf(name).find((candidate) => variables?.[candidate]);
    const [source, text] =
      flags?.[name] === undefined && variable
        ? [variable, variables?.[variable]]
        : [flagOf(name), flags?.[name] ?? fallbacks?.[name] ?? fallback];
    try {
      if (flags?.[name] === '') throw new Error('must not be empty');
      settings[name] = text === undefined ? undefined : parse(String(text));
    } catch (error) {
      faults.push(`${source} ${(error as Error).message}.`);
    }
  }
  if (settings.tileUrl && 'tileAttribution' in settings && !settings.tileAttribution) {
    faults.push('--tile-attribution or BIDASOA_TILE_ATTRIBUTION must be set with a tile server.');
  }
  for (const group of SET_TOGETHER) {
    const unset = group.filter((name) => name in settings && !settings[name]);
    const given = group.find((name) => !unset.includes(name));
    if (given && unset.length > 0) {
      faults.push(`${unset.map(flagOf).join(' and ')} must be set with ${flagOf(given)}.`);
    }
  }
  if (faults.length > 0) throw new Problem(400, 'bad-setting', faults.join('\n'));
  return settings as unknown as Settings;
}
