import { Matches } from 'class-validator';
import fc from 'fast-check';
import * as is from '../../src/platform/validation/decorators';
import { foldText } from '../../src/platform/validation/fold-text';
import { validate } from '../../src/platform/validation/validate';

class Inner {
  @is.IsText({ max: 5 }) name!: string;
}

class Parent {
  @is.IsNested(() => Inner) inner!: Inner;
}

class Body extends Parent {
  @is.IsText({ max: 20, multiline: true, optional: true }) note?: string;
  @is.IsDay({ optional: true, nullable: true }) day?: string;
  @is.IsInstant({ optional: true }) at?: string;
  @is.IsNumberIn(1, 9, { integer: true, optional: true }) count = 3;
  @is.IsOneOf(['a', 'b'], { optional: true }) kind?: string;
  @is.IsFlag({ optional: true }) flag?: boolean;
  @is.IsEmailAddress({ optional: true }) email?: string;
  @is.IsListOf(() => Inner, { min: 1, max: 2, optional: true }) items?: Inner[];
  @is.IsListOf('id', { max: 2, optional: true }) ids?: string[];
}

class Query {
  @is.IsQueryNumber(1, 200, { integer: true, optional: true }) limit = 50;
  @is.IsQueryFlag({ optional: true }) open?: boolean;
  @is.IsQueryList(['a', 'b'], { optional: true }) status?: string[];
}

const inner = { name: 'x' };
const faults = (dto, plain) => validate(dto, plain).errors.map((e) => `${e.field} ${e.code}`);

test('a good body becomes an instance, with its defaults and inherited fields', () => {
  const id = '0A0A0A0A-1111-4222-8333-444444444444';
  const { value, errors } = validate(Body, { inner, note: 'a\nb', day: null, ids: [id] });
  expect(errors).toEqual([]);
  expect(value).toEqual({ inner, note: 'a\nb', day: null, count: 3, ids: [id.toLowerCase()] });
  expect(value.inner).toBeInstanceOf(Inner);
});

test.each([
  [{ inner: undefined }, 'inner required'],
  [{ inner: null }, 'inner required'],
  [{ inner: [[]] }, 'inner not-an-object'],
  [{ inner: 'x' }, 'inner not-an-object'],
  [{ inner: {} }, 'inner.name required'],
  [{ inner: { name: 5 } }, 'inner.name not-text'],
  [{ inner: { name: ' \u200B' } }, 'inner.name blank'],
  [{ inner: { name: 'a\nb' } }, 'inner.name control-character'],
  [{ inner: { name: 'a\u202Eb' } }, 'inner.name control-character'],
  [{ inner: { name: 'abcdef' } }, 'inner.name too-long'],
  [{ inner: { name: 'x', other: 1 } }, 'inner.other unknown-field'],
  [{ note: 'a\0' }, 'note control-character'],
  [{ note: 'a\uD800' }, 'note control-character'],
  [{ note: null }, 'note not-text'],
  [{ day: '2027-02-29' }, 'day not-a-day'],
  [{ day: '2027' }, 'day not-a-day'],
  [{ day: '2027-W05' }, 'day not-a-day'],
  [{ day: '2027-02-01T00:00:00Z' }, 'day not-a-day'],
  [{ at: '2027-02-01T10:00:00' }, 'at not-an-instant'],
  [{ at: '2027-02-30T10:00:00Z' }, 'at not-an-instant'],
  [{ count: '3' }, 'count not-a-number'],
  [{ count: Infinity }, 'count not-a-number'],
  [{ count: 1.5 }, 'count not-an-integer'],
  [{ count: 1e9 }, 'count out-of-range'],
  [{ kind: ['a'] }, 'kind not-one-of'],
  [{ flag: 'true' }, 'flag not-a-flag'],
  [{ email: 'nobody' }, 'email not-an-email'],
  [{ email: 'a\uD800@example.org' }, 'email control-character'],
  [{ items: inner }, 'items not-a-list'],
  [{ items: [] }, 'items too-few'],
  [{ items: [inner, inner, inner] }, 'items too-many'],
  [{ items: [[]] }, 'items.0 not-an-object'],
  [{ items: [inner, {}] }, 'items.1.name required'],
  [{ ids: [null] }, 'ids.0 not-an-id'],
])('%j is refused: %s', (change, expected) => {
  expect(faults(Body, { inner, ...change })).toEqual([expected]);
});

test('every bad field is listed once, with the values that its message was built from', () => {
  expect(validate(Body, { inner: { name: 'abcdef' }, count: 0 }).errors).toMatchObject([
    { field: 'count', message: 'must be from 1 to 9', params: { min: 1, max: 9 } },
    { field: 'inner.name', message: 'must be at most 5 characters long', params: { max: 5 } },
  ]);
});

test('a length is counted in characters', () => {
  expect(faults(Inner, { name: '📡📡📡📡📡' })).toEqual([]);
});

test('no body counts as an empty one, and anything but an object is refused', () => {
  expect(faults(class Empty {}, undefined)).toEqual([]);
  for (const body of [null, [], 'x', 1])
    expect(faults(Inner, body)).toEqual(['body not-an-object']);
});

test('__proto__ and constructor are unknown fields like any other', () => {
  const plain = JSON.parse('{"name":"x","__proto__":{"name":1},"constructor":null}');
  expect(faults(Inner, plain)).toEqual(['__proto__ unknown-field', 'constructor unknown-field']);
});

test('the depth of a body does not matter', () => {
  const deep = JSON.parse(`${'{"name":'.repeat(50_000)}1${'}'.repeat(50_000)}`);
  expect(faults(Body, { inner: deep })).toEqual(['inner.name not-text']);
});

test("class-validator's own decorators are honoured beside ours", () => {
  class Code {
    @Matches(/^\d+$/) @is.IsText({ max: 6 }) code!: string;
  }
  expect(faults(Code, { code: 'abc' })).toEqual(['code invalid-value']);
});

test('a query string is read before it is checked', () => {
  const { value } = validate(Query, { limit: '20', open: 'false', status: ['a,b', 'a'] });
  expect(value).toEqual({ limit: 20, open: false, status: ['a', 'b'] });
  expect(faults(Query, { limit: '1e2', open: 'yes', status: 'a,c' })).toEqual([
    'limit not-a-number',
    'open not-a-flag',
    'status not-one-of',
  ]);
});

test('no JSON value in any field makes the check throw or name a field twice', () => {
  const names = ['inner', 'note', 'day', 'at', 'count', 'kind', 'flag', 'email', 'items', 'ids'];
  const body = fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ stringUnit: 'binary' }));
  const property = fc.property(body, (plain) => {
    const fields = validate(Body, plain).errors.map(({ field }) => field);
    expect(new Set(fields).size).toBe(fields.length);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('folded text has no case, accent or ligature', () => {
  expect(foldText('  CŒUR d’Irún  Col·legi ')).toBe("coeur d'irun collegi");
});
