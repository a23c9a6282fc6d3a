import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each module may import. docs/architecture.md draws it. */
const MODULES = {
  accounts: [],
  attachments: ['accounts'],
  agreement: ['accounts', 'attachments'],
  stations: ['accounts', 'agreement'],
  requests: ['accounts', 'attachments', 'agreement', 'stations'],
  deadlines: ['accounts', 'agreement', 'requests'],
  figures: ['accounts', 'requests'],
  notes: ['accounts', 'requests'],
  screening: ['accounts', 'agreement', 'stations', 'requests'],
  drafts: ['accounts', 'agreement', 'stations', 'requests', 'screening'],
  exchange: ['accounts', 'attachments', 'agreement', 'stations', 'requests', 'screening', 'drafts'],
  reports: ['accounts', 'requests', 'exchange'],
  'own-stations': ['accounts', 'stations', 'requests', 'screening', 'exchange'],
  evidence: ['accounts', 'attachments', 'agreement', 'stations', 'requests', 'exchange'],
  notices: ['accounts', 'attachments', 'agreement', 'requests', 'exchange', 'evidence'],
  operations: ['accounts', 'attachments', 'deadlines', 'notices'],
};

/** The folders of src/, lowest first. A folder imports only from those before it. */
const LAYERS = ['domain', 'platform', 'modules', 'server', 'demo', 'cli'];

const zones = [
  ...LAYERS.slice(0, -1).map((layer, index) => ({
    target: `./src/${layer}`,
    from: LAYERS.slice(index + 1).map((higher) => `./src/${higher}`),
    message: `src/${layer} may import only from the folders before it in eslint.config.mjs.`,
  })),
  ...Object.entries(MODULES).map(([name, imported]) => ({
    target: `./src/modules/${name}`,
    from: './src/modules',
    except: [name, ...imported].map((allowed) => `./${allowed}`),
    message: `The module ${name} may import only those that eslint.config.mjs lists for it.`,
  })),
];

const NO_SQL = {
  selector:
    "CallExpression[callee.property.name=/^(query|createQueryBuilder)$/], MemberExpression[property.name='manager']",
  message: 'Only a *.repository.ts file reads or writes the database.',
};

/** A text that starts with a slash, as the child that `place` selects. */
const rooted = (place) =>
  `${place}:matches(Literal[value=/^\\x2f/], TemplateLiteral[quasis.0.value.raw=/^\\x2f/])`;

const ADDRESS =
  'JSXOpeningElement[name.name!="DownloadButton"] > JSXAttribute[name.name=/^(href|src|action)$/]';

/** What would leave the path of --public-url out. */
const OUTSIDE_BASE_PATH = {
  selector: [
    rooted(`${ADDRESS} > `),
    rooted(`${ADDRESS} > JSXExpressionContainer > `),
    rooted('CallExpression[callee.property.name=/^(assign|replace|open)$/][arguments.length=1] > '),
    rooted('CallExpression[callee.object.name="window"] > '),
    rooted('AssignmentExpression[left.property.name=/^(href|src|location)$/] > '),
    rooted(':matches(CallExpression, NewExpression)[callee.name=/^(fetch|Request|URL)$/] > '),
    'TemplateLiteral > MemberExpression[property.name="origin"]',
  ].join(),
  message: 'The pages may be under a path: use <Link to>, api or send, or else underBase(address).',
};

export default defineConfig(
  { ignores: ['dist', '.bidasoa', '.cache', 'coverage', 'web/src/api/schema.d.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'migrations/**/*.ts', 'web/src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/ignore': ['node_modules'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/domain/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['@nestjs/*', 'typeorm', 'pg', 'node:*'] }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name=/^Date(Time)?$/][property.name='now']",
          message: 'The domain takes time as an argument.',
        },
      ],
    },
  },
  {
    files: ['src/{modules,server,demo,cli}/**/*.ts'],
    ignores: ['**/*.repository.ts'],
    rules: { 'no-restricted-syntax': ['error', NO_SQL] },
  },
  {
    files: ['src/**/*.{controller,job}.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['typeorm', '@nestjs/typeorm', '**/platform/database/*', '**/*.repository'],
              message: 'A controller or a job makes one call to a service.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['web/src/**/*.{ts,tsx}'],
    languageOptions: { globals: globals.browser },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': ['error', OUTSIDE_BASE_PATH],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
);
