import { isNumber, isString } from 'class-validator';
import { CHARACTERISTICS, type StationField } from '../../domain/stations/characteristics';
import type { Fault, Rule } from '../../platform/validation/rule';
import { text } from '../../platform/validation/text-rule';
import { day, NOT_A_NUMBER, numberIn, oneOf } from '../../platform/validation/value-rules';
import {
  bandOf,
  BANDS,
  FDD_UPLINK,
  LAST_CODE_GROUP,
  UNCOORDINATED,
} from '../../domain/stations/bands';
import {
  OMNIDIRECTIONAL,
  parsePattern,
  PATTERN_RANGES,
  splitPattern,
} from '../../domain/stations/pattern';

const BAND_LIST = BANDS.map(({ fromMhz, toMhz }) => `${fromMhz}-${toMhz}`).join(', ');

/** What the table of characteristics alone says of a field. */
function plainRule(field: StationField): Rule {
  const row = CHARACTERISTICS[field];
  switch (row.kind) {
    case 'number':
      return (row.aboveMinimum ? radiusIn : numberIn)(...row.limits);
    case 'text':
      return text({ min: row.optional ? 0 : 1, max: row.maxLength, multiline: row.multiline });
    case 'choice':
      return oneOf(row.choices);
    case 'pattern':
      return patternCode;
    case 'day':
      return day();
  }
}

const frequency: Rule = {
  schema: { type: Number },
  check(value) {
    if (!isNumber(value)) return NOT_A_NUMBER;
    if (bandOf(value)) return undefined;
    if (value >= UNCOORDINATED.fromMhz && value < UNCOORDINATED.toMhz) {
      const message = 'is in 2010-2020 MHz, which section 3 of the agreement leaves uncoordinated';
      return { code: 'frequency-uncoordinated', message };
    }
    const message = `must be in one of the agreement's bands: ${BAND_LIST} MHz`;
    return { code: 'frequency-out-of-band', message, params: { bands: BAND_LIST } };
  },
};

const LATITUDES = plainRule('latitude');
const LONGITUDES = plainRule('longitude');
const SWAPPED: Fault = {
  code: 'coordinates-swapped',
  message: 'is out of range: latitude and longitude look swapped',
};

function coordinate(range: Rule): Rule {
  return {
    schema: range.schema,
    check(value, station) {
      const fault = range.check(value, station);
      const swapped =
        fault && !LATITUDES.check(station.longitude, {}) && !LONGITUDES.check(station.latitude, {});
      return swapped ? SWAPPED : fault;
    },
  };
}

const BEARINGS = plainRule('azimuthDeg');

const azimuth: Rule = {
  schema: { ...BEARINGS.schema, nullable: true },
  check(value, station) {
    if (value !== null) return BEARINGS.check(value, station);
    if (station.horizontalPattern === OMNIDIRECTIONAL) return undefined;
    const message = `is required unless the horizontal pattern is ${OMNIDIRECTIONAL}`;
    return { code: 'azimuth-required', message };
  },
};

const patternCode: Rule = {
  schema: { type: String, minLength: 7, maxLength: 7 },
  check(value) {
    if (isString(value) && parsePattern(value)) return undefined;
    const pattern = isString(value) ? splitPattern(value) : undefined;
    if (!pattern) {
      const message = `must be an HCM antenna pattern code, such as 033EA05 or ${OMNIDIRECTIONAL}`;
      return { code: 'not-a-pattern', message };
    }
    const family = (value as string).slice(3, 5);
    const [min, max] = PATTERN_RANGES[pattern.family];
    const message = `must begin with a number from ${min} to ${max} in the family ${family}`;
    return { code: 'pattern-out-of-range', message, params: { family, min, max } };
  },
};

function radiusIn(min: number, max: number): Rule {
  return {
    schema: { type: Number, minimum: min, exclusiveMinimum: true, maximum: max },
    check(value) {
      if (!isNumber(value)) return NOT_A_NUMBER;
      if (value > min && value <= max) return undefined;
      const message = `must be above ${min} and at most ${max}`;
      return { code: 'radius-out-of-range', message, params: { max } };
    },
  };
}

const FDD_GROUPS = numberIn(0, LAST_CODE_GROUP.FDD, { integer: true });
const TDD_GROUPS = numberIn(0, LAST_CODE_GROUP.TDD, { integer: true });

const codeGroup: Rule = {
  schema: FDD_GROUPS.schema,
  check(value, { frequencyMhz }) {
    if (!isNumber(frequencyMhz) || bandOf(frequencyMhz)?.mode !== 'TDD') {
      return FDD_GROUPS.check(value, {});
    }
    const fault = TDD_GROUPS.check(value, {});
    if (!fault || FDD_GROUPS.check(value, {})) return fault;
    const max = LAST_CODE_GROUP.TDD;
    const message = `must be from 0 to ${max} in this band, where a base station transmits TDD`;
    if (frequencyMhz < FDD_UPLINK.fromMhz || frequencyMhz > FDD_UPLINK.toMhz) {
      return { code: 'code-group-tdd', message, params: { max } };
    }
    const downlinkMhz = Number((frequencyMhz + FDD_UPLINK.duplexMhz).toFixed(6));
    return {
      code: 'code-group-uplink',
      message: `${message}; for an FDD station, give the downlink frequency, ${downlinkMhz} MHz`,
      params: { max, downlinkMhz },
    };
  },
};

const SPECIAL_RULES: Partial<Record<StationField, Rule>> = {
  frequencyMhz: frequency,
  latitude: coordinate(LATITUDES),
  longitude: coordinate(LONGITUDES),
  azimuthDeg: azimuth,
  codeGroup,
};

export function ruleOf(field: StationField): Rule {
  return SPECIAL_RULES[field] ?? plainRule(field);
}
