import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACT_NAMES } from '../../src/domain/procedure/acts';
import { EVENT_TYPES } from '../../src/domain/procedure/events';
import { LANGUAGES } from '../../src/domain/procedure/language';
import { WORDS } from '../../src/platform/wording/words';
import { sharedTexts } from '../../web/src/i18n/shared-texts';
import { serverCodes } from './server-codes';

const WEB = join(__dirname, '../../web/src');
const files = readdirSync(WEB, { recursive: true, encoding: 'utf8' });

function flatten(texts: object, prefix = ''): [key: string, text: string][] {
  return Object.entries(texts).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

function entriesOf(language: string) {
  return files
    .filter((file) => file.endsWith(join('locales', `${language}.json`)))
    .flatMap((file) => flatten(JSON.parse(readFileSync(join(WEB, file), 'utf8'))))
    .concat(flatten(sharedTexts(WORDS[language].names)));
}

const withoutPlural = (key: string) => key.replace(/_(zero|one|many|other)$/, '');
const english = new Map(entriesOf('en'));
const keys = new Set([...english.keys()].map(withoutPlural));

describe.each(LANGUAGES)('the texts in %s', (language) => {
  const entries = entriesOf(language);
  const texts = new Map(entries);

  test('have the same keys as the other languages, none of them blank', () => {
    expect([...english.keys()].filter((key) => !texts.get(key)?.trim())).toEqual([]);
    expect([...texts.keys()].filter((key) => !english.has(key))).toEqual([]);
  });

  test('define each key once', () => {
    const all = entries.map(([key]) => key);
    expect(all.filter((key, index) => all.indexOf(key) !== index)).toEqual([]);
  });

  test('fill in the same values as the other languages', () => {
    // A singular may spell its number out, and each language has its own use of capitals.
    const values = (text = '') =>
      String(
        [
          ...new Set(text.replace(/, (capital|lower)}}/g, '}}').match(/{{(?!count}}).*?}}/g)),
        ].sort(),
      );
    expect(entries.filter(([key, text]) => values(text) !== values(english.get(key)))).toEqual([]);
  });
});

test('every key that a page names has a text', () => {
  const used = files
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => [
      ...readFileSync(join(WEB, file), 'utf8').matchAll(
        /(?:\bt\(\s*|label: |i18nKey=)['"](\w+\.[\w.-]+)['"]/g,
      ),
    ])
    .map(([, key]) => key!);
  expect(used).toContain('shell.signOut');
  expect(used.filter((key) => !keys.has(key))).toEqual([]);
});

test('every code that the server can answer with has a text', () => {
  const codes = serverCodes();
  expect([...codes.keys()]).toEqual(
    expect.arrayContaining(['invalid', 'off-raster', 'not-your-act']),
  );
  const missing = [...codes].filter(([code]) => !keys.has(`codes.${code}`));
  expect(missing.map(([code, file]) => `${code} (${file})`)).toEqual([]);
});

test('every act and event has its texts', () => {
  const needed = [
    ...ACT_NAMES.flatMap((act) =>
      ['name', 'confirm', 'effect', 'done'].map((part) => `acts.${act}.${part}`),
    ),
    ...EVENT_TYPES.map((type) => `history.types.${type}`),
  ];
  expect(needed.filter((key) => !keys.has(key))).toEqual([]);
});
