import type { Type } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { invalid } from '../problems/problem';
import { IsQueryNumber, IsText } from '../validation/decorators';
import { isId } from '../validation/value-rules';

export class PageQuery {
  @IsQueryNumber(1, 200, { integer: true, optional: true, description: '50 by default.' })
  limit = 50;

  @IsText({ max: 2000, optional: true, description: 'The nextCursor of the page before.' })
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** The sort key of a page's last item. */
export function encodeCursor(...key: (string | number)[]): string {
  return Buffer.from(JSON.stringify(key.map(String))).toString('base64url');
}

const isInstant = (text: string): boolean =>
  /^[12]\d{3}-/.test(text) && new Date(text).toJSON() === text;

const KEY_PARTS = {
  integer: (text: string) => /^-?\d{1,18}$/.test(text),
  id: isId,
  instant: isInstant,
  day: (text: string) => isInstant(`${text}T00:00:00.000Z`),
  text: (text: string) => !text.includes('\0'),
};

/** The key that `encodeCursor` was given, each part checked so that it is safe to cast in SQL. */
export function decodeCursor<const Kinds extends (keyof typeof KEY_PARTS)[]>(
  cursor: string,
  ...kinds: Kinds
): { [Index in keyof Kinds]: string } {
  try {
    const key = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    const fits = kinds.every((kind, i) => typeof key[i] === 'string' && KEY_PARTS[kind](key[i]));
    if (fits && Array.isArray(key) && key.length === kinds.length) return key as never;
  } catch {
    // Refused below, like any other cursor that no page gave.
  }
  const message = 'must be the nextCursor of an earlier page of this list';
  throw invalid([{ field: 'cursor', code: 'bad-cursor', message }]);
}

/** Makes a page of rows that were read with `LIMIT limit + 1`. */
export function toPage<Row, Item>(
  rows: Row[],
  limit: number,
  keyOf: (row: Row) => (string | number)[],
  toItem: (row: Row) => Item,
): Page<Item> {
  return {
    items: rows.slice(0, limit).map(toItem),
    nextCursor: rows.length > limit ? encodeCursor(...keyOf(rows[limit - 1]!)) : null,
  };
}

const pages = new Map<Type, Type>();

/** The OpenAPI type of a page: `UserDto` gives `UserPageDto`. */
export function pageOf<Item>(item: Type<Item>): Type<Page<Item>> {
  class PageDto implements Page<Item> {
    @ApiProperty({ type: [item] })
    items!: Item[];

    @ApiProperty({ type: String, nullable: true, description: 'Null on the last page.' })
    nextCursor!: string | null;
  }
  Object.defineProperty(PageDto, 'name', { value: item.name.replace(/(Dto)?$/, 'PageDto') });
  if (!pages.has(item)) pages.set(item, PageDto);
  return pages.get(item)!;
}
