import { readdirSync, readFileSync } from 'node:fs';
import { byField } from '../../src/domain/stations/characteristics';
import { packagePath } from '../../src/platform/settings/package-root';
import { withArticle } from '../../src/platform/wording/sentence';
import { OFFICIAL_LANGUAGES, type OfficialLanguage, WORDS } from '../../src/platform/wording/words';

type Entry = [where: string, text: string];

function flatten(node: unknown, key = ''): Entry[] {
  if (typeof node === 'string') return [[key, node]];
  return Object.entries(node as object).flatMap(([name, value]) =>
    flatten(value, key ? `${key}.${name}` : name),
  );
}

function filesOf(folder: string): string[] {
  return readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' }).map((file) =>
    packagePath(folder, file),
  );
}

function textsOfPages(language: OfficialLanguage): Entry[] {
  return filesOf('web/src')
    .filter((file) => file.endsWith(`${language}.json`))
    .flatMap((file) => flatten(JSON.parse(readFileSync(file, 'utf8'))));
}

/** Many of the server's texts are functions, so its catalogues are read as lines, like the guides. */
function allTexts(language: OfficialLanguage): Entry[] {
  const lines = [`src/platform/wording/${language}`, `docs/${language}`]
    .flatMap(filesOf)
    .flatMap((file) =>
      readFileSync(file, 'utf8')
        .split('\n')
        .map((line): Entry => [file, line]),
    );
  const characteristics = byField(({ label, formHelp }) => [label[language], formHelp[language]]);
  return [...textsOfPages(language), ...lines, ...flatten(characteristics)];
}

/** The words that docs/wording.md rejects. */
const REJECTED = {
  fr: /\b(seuils?|projets|(un|le|du|ce) projet|courriers?|réglages?|ouvrables?|(une|par) issue|délai après relance)\b/i,
  es: /\b(umbral(es)?|arreglos?|ficheros?|sitios?|remesas?|recordar|se recuerda|archivar el|archivado|de suspenso|plazo tras el recordatorio)\b/i,
};

/** The pages whose `{{name}}` is that of a person, a station, an operator or a token. */
const OTHER_NAMES = /^(accounts\.users|team)\./;
const PLACEHOLDER =
  '{{(name|administration|addressee|requester|affected|proposer|consenter|recorder|author)}}';
const BARE_NAME = new RegExp(
  `(^|\\s)(de |d’|par |à |pour |por |a |para )(ANFR|SETSI|${PLACEHOLDER})`,
);

describe.each(OFFICIAL_LANGUAGES)('the texts in %s', (language) => {
  const texts = allTexts(language);

  test('use no rejected word', () => {
    expect(texts.filter(([, text]) => REJECTED[language].test(text))).toEqual([]);
  });

  test("put no Administration's bare name after a preposition", () => {
    expect(texts.filter(([key, text]) => !OTHER_NAMES.test(key) && BARE_NAME.test(text))).toEqual(
      [],
    );
  });

  test('give a capital to an article that opens a sentence', () => {
    expect(texts.filter(([, text]) => /(^|\. ){{\w+, article}}/.test(text))).toEqual([]);
  });
});

test.each([
  ['ANFR', 'fr', 'l’ANFR'],
  ['SETSI', 'fr', 'la SETSI'],
  ['ANFR', 'es', 'la ANFR'],
  ['SETSI', 'es', 'la SETSI'],
  ['ANFR', 'en', 'ANFR'],
  ['Ministerio de Industria', 'fr', 'l’Administration «\u00a0Ministerio de Industria\u00a0»'],
  ['Ministerio de Industria', 'es', 'la Administración «Ministerio de Industria»'],
] as const)('%s stands in a sentence in %s as %s', (name, language, written) => {
  expect(withArticle(name, language)).toBe(written);
});

test("the server's notices give a name the same article as the pages", () => {
  const say = WORDS.fr.notices.accounts.changes['settings-changed'];
  expect(say({ subject: 'ANFR' })).toBe('Les paramètres de l’ANFR ont été modifiés.');
});
