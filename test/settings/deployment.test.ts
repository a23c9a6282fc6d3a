import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { satisfies, subset } from 'semver';
import { SETTING_NAMES } from '../../src/platform/settings/definitions';
import { packagePath } from '../../src/platform/settings/package-root';
import { readSettings, variablesOf } from '../../src/platform/settings/read-settings';

const read = (...path: string[]) => readFileSync(packagePath(...path), 'utf8');

describe('Compose', () => {
  /** The file as it stands with these variables in `.env`. */
  function composeWith(variables: Record<string, string>) {
    const innermost = /\$\{(\w+):[-?]([^${}]*)\}/;
    let text = read('docker-compose.yml');
    while (innermost.test(text)) {
      text = text.replace(innermost, (_all, name, fallback) => variables[name] ?? fallback);
    }
    return load(text);
  }

  test('passes on every setting but those that the image fixes', () => {
    const ofImage = ['BIDASOA_PORT', 'BIDASOA_HOST', 'BIDASOA_DATA_DIR'];
    const names = [
      ...SETTING_NAMES.map((name) => variablesOf(name)[0]),
      // A secret may be a variable with no flag.
      ...read('docs', 'settings.md').match(/\bBIDASOA_\w+/g)!,
    ].filter((name) => !ofImage.includes(name));
    const isPassedOn = (name: string) =>
      composeWith({ [name]: 'given' }).services.server.environment[name]?.endsWith('given');
    expect(names.filter((name) => !isPassedOn(name))).toEqual([]);
  });

  test.each([{}, { NETWORK_PREFIX: '10.9.8' }])(
    "with %j, trusts its network's gateway, which only the host can come through",
    (variables) => {
      const { services, networks } = composeWith(variables);
      const { trustProxy } = readSettings({ variables: services.server.environment });
      expect(trustProxy).toEqual([networks.default.ipam.config[0].gateway]);
      expect(services.server.ports).toEqual(['127.0.0.1:3000:3000']);
    },
  );
});

describe('the versions of Node that are promised', () => {
  const promised = JSON.parse(read('package.json')).engines.node;

  test('are accepted by every package of the lock file', () => {
    const { packages } = JSON.parse(read('package-lock.json'));
    const refusing = Object.entries<{ engines?: { node?: string } }>(packages)
      .filter(([, { engines }]) => !subset(promised, engines?.node ?? '*'))
      .map(([name, { engines }]) => `${name} needs ${engines!.node}`);
    expect(refusing).toEqual([]);
  });

  test("include the image's", () => {
    const majors = read('Dockerfile').match(/(?<=^FROM node:)\d+/gm)!;
    expect(majors.filter((major) => !satisfies(`${major}.99.0`, promised))).toEqual([]);
  });
});
