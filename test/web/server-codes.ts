import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const SOURCE = join(__dirname, '../../src');

/** What only the command line can report, which is in English alone. */
const NOT_OVER_HTTP = /^(cli|demo|server|platform.(settings|database|seal)|modules.operations)\b/;

function readSources() {
  return readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !NOT_OVER_HTTP.test(file))
    .map((file) => {
      const nodes: ts.Node[] = [];
      const visit = (node: ts.Node) => {
        nodes.push(node);
        ts.forEachChild(node, visit);
      };
      const text = readFileSync(join(SOURCE, file), 'utf8');
      visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
      return { file, nodes };
    });
}

function literalsOf(node: ts.Node | undefined): string[] {
  if (node && ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  return node && ts.isStringLiteral(node) && /^[a-z][a-z0-9-]+$/.test(node.text) ? [node.text] : [];
}

/**
 * Each code written in the server's source, with its file: the value of a property named `code`,
 * or the argument of a function or class whose parameter has that name.
 */
export function serverCodes(): Map<string, string> {
  const sources = readSources();
  const positions = new Map<string, number>();
  for (const node of sources.flatMap(({ nodes }) => nodes)) {
    if (!ts.isParameter(node) || node.name.getText() !== 'code') continue;
    const { parent } = node;
    const isNamedByParent = ts.isConstructorDeclaration(parent) || ts.isArrowFunction(parent);
    const name = ts.getNameOfDeclaration(
      (isNamedByParent ? parent.parent : parent) as ts.Declaration,
    );
    if (name) positions.set(name.getText(), parent.parameters.indexOf(node));
  }

  const codesIn = (node: ts.Node): string[] => {
    if (ts.isPropertyAssignment(node))
      return node.name.getText() === 'code' ? literalsOf(node.initializer) : [];
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
    return literalsOf(
      node.arguments?.[positions.get(node.expression.getText().split('.').at(-1)!) ?? -1],
    );
  };
  return new Map(
    sources.flatMap(({ file, nodes }) =>
      nodes.flatMap(codesIn).map((code) => [code, file] as const),
    ),
  );
}
