import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../../src/platform/settings/package-root';

const inManual = readdirSync(packagePath('docs'), { recursive: true }) as string[];
const PAGES = [
  'README.md',
  ...inManual.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`),
];

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them from the headings. */
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  [...proseOf(packagePath(page)).matchAll(/\]\((?!https?:|mailto:)([^)#]*)#?([^)]*)\)/g)].map(
    ([link, file, anchor]) => ({
      link,
      anchor,
      target: file ? join(dirname(packagePath(page)), file) : packagePath(page),
    }),
  );

test.each(PAGES)('every link and path in %s leads somewhere', (page) => {
  const dead = linksOf(page).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  const paths =
    proseOf(packagePath(page)).match(/(?<=`)(src|test|bench|scripts|web\/src)\/[\w./-]+(?=`)/g) ??
    [];
  expect([
    ...dead.map(({ link }) => link),
    ...paths.filter((path) => !existsSync(packagePath(path))),
  ]).toEqual([]);
});

test('every page of the manual is linked from another', () => {
  const linked = PAGES.flatMap((page) =>
    linksOf(page)
      .map(({ target }) => target)
      .filter((target) => target !== packagePath(page)),
  );
  expect(PAGES.slice(1).filter((page) => !linked.includes(packagePath(page)))).toEqual([]);
});
