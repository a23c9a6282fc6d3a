import { POSITIVE_STATUSES } from '../../../../domain/procedure/state';
import { hasPreferentialCode } from '../../../../domain/stations/bands';
import { OMNIDIRECTIONAL } from '../../../../domain/stations/pattern';
import type { Station } from '../../../../domain/stations/station';
import { RECORD, type RecordField, widthOf } from '../../form/layout';
import { encodeReference, ITU_SYMBOL } from '../../form/reference';
import { type Remarks, writeRemarks } from '../../form/remarks';
import { LETTER_OF_MARK, LETTER_OF_STATUS, MODIFIED_REQUEST } from '../../form/status-letters';
import type { Entry } from '../entry';
import { toAscii } from './ascii';
import { formDay, formLine } from './field-formats';
import type { FormHeader } from './header';
import { Fitter, type Loss } from './losses';

const CATEGORY = { needsCoordination: '2', preferentialCode: '7' };
const EFFECTIVE_RADIATED_POWER = 'E';

/** With these, the code group, the height, the radius and `TACIT` always fit in the remarks. */
const EFFECTIVE_HEIGHT_WIDTH = 7;
const COVERAGE_WIDTH = 5;

/** HCM takes any larger radius for that of a mobile, which it moves towards the border. */
const FIXED_STATION = '0';

type Sender = Pick<FormHeader, 'contents' | 'origin'>;

function width(field: RecordField): number {
  return widthOf(RECORD[field]);
}

/** The neighbour finds its own request by its own reference. What 13X cannot hold is a remark. */
function referenceOf(entry: Entry, { origin }: Sender): { field: string; remark?: string } {
  const theirs = entry.requester === origin ? null : entry.neighbourReference;
  if (theirs && theirs.length <= width('reference') && toAscii(theirs) === theirs) {
    return { field: theirs };
  }
  const ours = encodeReference(entry.reference);
  const quoted = theirs ?? (ours ? null : entry.reference);
  return { field: ours ?? '', remark: quoted ? `REF = ${quoted}` : undefined };
}

function markOf({ status, clearance, inServiceUntil }: Entry): Remarks['mark'] {
  if (inServiceUntil) return 'ENDED';
  if (clearance === 'held') return 'HELD';
  if (clearance === 'not-cleared' && POSITIVE_STATUSES.includes(status)) return 'ENDED';
  return status === 'deemed-positive' ? 'TACIT' : undefined;
}

/** An answer file gives the response as it was made, whatever has become of the agreement. */
function letterOf(entry: Entry, { contents }: Sender): string {
  const mark = contents === 'answers' ? undefined : markOf(entry);
  return mark && mark !== 'TACIT' ? LETTER_OF_MARK[mark] : LETTER_OF_STATUS[entry.status];
}

function remarksOf(entry: Entry, quoted: string | undefined, answer: boolean, fit: Fitter): string {
  const { codeGroup, effectiveHeightM, coverageRadiusKm, remarks } = entry.station;
  const text = [quoted, answer ? entry.outcomeText : remarks].filter(Boolean).join('; ');
  // The requester knows its own station: an answer leaves the whole field to the conditions.
  if (answer) return fit.text('outcomeText', writeRemarks({ text }), width('remarks'));
  const written = writeRemarks({
    codeGroup: String(codeGroup),
    effectiveHeightM: fit
      .number('effectiveHeightM', effectiveHeightM, EFFECTIVE_HEIGHT_WIDTH)
      .trim(),
    coverageRadiusKm: fit.number('coverageRadiusKm', coverageRadiusKm, COVERAGE_WIDTH).trim(),
    mark: markOf(entry),
    text,
  });
  return fit.text('remarks', written, width('remarks'));
}

/** HCM needs an azimuth unless the antenna is the same all round in both planes. */
function azimuthOf({ azimuthDeg, verticalPattern }: Station): number | null {
  return azimuthDeg ?? (verticalPattern === OMNIDIRECTIONAL ? null : 0);
}

export function writeRecord(entry: Entry, sender: Sender): { line: string; losses: Loss[] } {
  const { station } = entry;
  const fit = new Fitter();
  const reference = referenceOf(entry, sender);
  const letter = letterOf(entry, sender);
  const line = formLine(RECORD, {
    frequency: fit.number('frequencyMhz', station.frequencyMhz, width('frequency'), 5),
    frequencyUnit: 'M',
    category: hasPreferentialCode(station) ? CATEGORY.preferentialCode : CATEGORY.needsCoordination,
    stationClass: 'FB',
    service: 'CP',
    use: 'L',
    occupation: '1',
    serviceDate: formDay(station.serviceDate),
    name: fit.text('name', station.name, width('name')),
    country: ITU_SYMBOL[station.country],
    longitude: fit.angle('longitude', station.longitude),
    latitude: fit.angle('latitude', station.latitude),
    radius: FIXED_STATION.padStart(width('radius')),
    emission: fit.text('emission', station.emission ?? '', width('emission')),
    power: fit.number('erpDbw', station.erpDbw, width('power'), 1),
    powerReference: EFFECTIVE_RADIATED_POWER,
    azimuth: fit.number('azimuthDeg', azimuthOf(station), width('azimuth'), 1),
    elevation: fit.number('tiltDeg', station.tiltDeg, width('elevation'), 1),
    polarisation: station.polarisation,
    antennaHeight: fit.whole('antennaHeightM', station.antennaHeightM, width('antennaHeight')),
    horizontalPattern: station.horizontalPattern,
    verticalPattern: station.verticalPattern,
    remarks: remarksOf(entry, reference.remark, sender.contents === 'answers', fit),
    status: entry.replaces && letter === 'B' && !entry.decidedOn ? MODIFIED_REQUEST : letter,
    requestDate: formDay(entry.lodgedOn),
    endDate: formDay(entry.clearance === 'held' ? null : entry.decidedOn),
    reference: reference.field,
  });
  return { line, losses: fit.losses };
}
