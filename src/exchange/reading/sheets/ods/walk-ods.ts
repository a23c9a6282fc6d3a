import type { Archive } from '../archive';
import { type Attributes, type Visitor, walkXml } from '../walk-xml';

const NAMESPACE = /:xmlns:(office|table|style|text|calcext):1\.0$/;

/** Walks a part with its attributes under their usual prefixes, whichever ones it declares. */
export function walkOds(archive: Archive, path: string, visitor: Visitor): void {
  let unusual: Map<string, string> | undefined;

  function learnPrefixes(root: Attributes): Map<string, string> {
    const prefixes = new Map<string, string>();
    for (const [key, address = ''] of Object.entries(root)) {
      const [declared, usual] = [key.replace('xmlns:', ''), NAMESPACE.exec(address)?.[1]];
      if (usual && usual !== declared) prefixes.set(declared, usual);
    }
    return prefixes;
  }

  function renamed(attributes: Attributes, prefixes: Map<string, string>): Attributes {
    return Object.fromEntries(
      Object.entries(attributes).map(([key, value]) => [
        key.replace(/^[^:]+/, (prefix) => prefixes.get(prefix) ?? prefix),
        value,
      ]),
    );
  }

  walkXml(archive, path, {
    ...visitor,
    open(name, attributes) {
      unusual ??= learnPrefixes(attributes);
      visitor.open?.(name, unusual.size > 0 ? renamed(attributes, unusual) : attributes);
    },
  });
}
