import { readdirSync, readFileSync } from 'node:fs';
import { LANGUAGES } from '../../src/domain/procedure/language';
import { byField } from '../../src/domain/stations/characteristics';
import { packagePath } from '../../src/platform/settings/package-root';
import { WORDS } from '../../src/platform/wording/words';
import { sharedTexts } from '../../web/src/i18n/shared-texts';

const plain = (text: string) => text.replace(/\s+/g, ' ');

function leavesOf(node: unknown): string[] {
  return typeof node === 'string' ? [plain(node)] : Object.values(node as object).flatMap(leavesOf);
}

function textsOfPages(language: string) {
  return readdirSync(packagePath('web/src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(`${language}.json`))
    .flatMap((file) => leavesOf(JSON.parse(readFileSync(packagePath('web/src', file), 'utf8'))))
    .concat(
      leavesOf([sharedTexts(WORDS[language].names), byField(({ label }) => label[language])]),
    );
}

function labelsOfGuide(language: string, reader: string) {
  const path = packagePath('docs', language === 'en' ? '' : language, `${reader}.md`);
  return [...readFileSync(path, 'utf8').matchAll(/\*\*([^*]+)\*\*/g)].map((found) =>
    plain(found[1]),
  );
}

describe.each(['officer', 'operator'])("the %s's guide", (reader) => {
  test.each(LANGUAGES)('in %s, prints in bold only what the pages show', (language) => {
    const shown = new Set(textsOfPages(language));
    const labels = labelsOfGuide(language, reader);
    expect(labels.filter((label) => !shown.has(label))).toEqual([]);
    expect(labels).toHaveLength(labelsOfGuide('en', reader).length);
  });
});
