import { Shortlist } from '../../src/modules/notices/mail/compose/shortlist';

test('a mail that is too short for all its notices lists some of each outcome', () => {
  const shortlist = new Shortlist(10);
  const sorts = [
    ...Array(30).fill({ status: 'deemed-positive', holds: [] }),
    ...Array(30).fill({ status: 'deemed-positive', holds: ['not-dispatched'] }),
    ...Array(2).fill({ status: 'refused', holds: [] }),
  ];
  for (const [id, sort] of sorts.entries()) shortlist.add({ id, urgent: false, ...sort });

  expect(shortlist.rows().map(({ id }) => id)).toEqual([0, 1, 2, 3, 30, 31, 32, 33, 60, 61]);
  expect(shortlist.total).toBe(62);
});
