import { REFUSE } from '../../refusals';
import type { Look } from '../rich-text';
import type { Attributes } from '../walk-xml';

interface Style extends Look {
  /** Of a sheet. */
  hidden?: boolean;
}

const MAX_STYLES = 100_000;
const MAX_PARENTS = 16;

/** What the named styles do to the meaning of a text. Number formats come applied, as text. */
export class OdsStyles {
  private readonly declared = new Map<string, { own: Style; parent?: string }>();
  private current: Style = {};

  /** Takes in any element that stands outside the sheets. */
  open(name: string, attributes: Attributes): void {
    if (name === 'style') {
      this.current = {};
      const parent = attributes['style:parent-style-name'];
      this.declared.set(attributes['style:name'] ?? '', { own: this.current, parent });
      if (this.declared.size > MAX_STYLES) throw REFUSE.tooWide();
    } else if (name === 'table-properties') {
      this.current.hidden = attributes['table:display'] === 'false';
    } else if (name === 'text-properties') {
      const line =
        attributes['style:text-line-through-style'] ?? attributes['style:text-line-through-type'];
      const position = attributes['style:text-position'];
      if (line) this.current.struck = line !== 'none';
      if (position) this.current.raised = /^(super|[1-9])/.test(position);
    }
  }

  /** Number formats and page styles have text properties too, which belong to no cell. */
  close(name: string): void {
    if (name === 'style') this.current = {};
  }

  named(name: string | undefined, depth = 0): Style {
    const style = name !== undefined && depth < MAX_PARENTS && this.declared.get(name);
    if (!style) return {};
    return style.parent ? { ...this.named(style.parent, depth + 1), ...style.own } : style.own;
  }
}
