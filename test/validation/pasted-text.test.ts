import { ChangePasswordDto } from '../../src/accounts/passwords/password.dto';
import { RespondDto } from '../../src/requests/api/act-bodies.dto';
import { checkStation } from '../../src/stations/check-station';
import { validate } from '../../src/validation/validate';
import { sampleStation } from '../stations/sample-station';

const LIST =
  'Conditions\u00a0:\v\uf0b7\tréduc\x1ftion de 3\u200b dB\f\uf0d8\ttilt \uf0b1 2\uf0b0\x07';
const AS_SEEN = 'Conditions\u00a0:\n•\tréduction de 3 dB\n•\ttilt ± 2°';

test('text pasted from Word keeps its line breaks and bullets, and loses what cannot be seen', () => {
  expect(checkStation({ ...sampleStation, remarks: LIST }).station?.remarks).toBe(AS_SEEN);
  expect(validate(RespondDto, { outcome: 'refused', text: LIST })).toMatchObject({
    value: { text: AS_SEEN },
    errors: [],
  });
});

test('in a field of one line, a break or a tab from Word is a space', () => {
  const name = '\u202aSainte\x1eEn\u00adgrâce\vnord\t1\u202c\r\n';
  expect(checkStation({ ...sampleStation, name }).station?.name).toBe('Sainte-Engrâce nord 1');
});

test('a password is taken exactly as it is typed', () => {
  const password = 'correct\u00adhorse\u200bbattery';
  const { value } = validate(ChangePasswordDto, { currentPassword: password, password });
  expect(value).toEqual({ currentPassword: password, password });
});
