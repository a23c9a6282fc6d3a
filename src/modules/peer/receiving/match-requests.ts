import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { bearsSignature } from '../../../domain/procedure/differences';
import type { Country } from '../../../domain/procedure/parties';
import type { DifferenceCode } from '../../../domain/procedure/signed';
import { changesBetween } from '../../../domain/stations/changes';
import { sameStationKey } from '../../../domain/stations/same-station';
import type { Station } from '../../../domain/stations/station';
import {
  type LodgingData,
  type RequestAct,
  type RequestEntry,
  sharedName,
} from '../../evidence/signing/signed-file';
import type { Dossier } from '../../requests/history/dossier';

/** A retyped request may differ in these and still be the same. Its position counts to the second of arc. */
const IMMATERIAL = ['name', 'remarks', 'latitude', 'longitude', 'antennaHeightM', 'emission'];

function isSameStation(ours: Station, theirs: Station): boolean {
  return (
    sameStationKey(ours) === sameStationKey(theirs) &&
    changesBetween(ours, theirs).every(({ field }) => IMMATERIAL.includes(field))
  );
}

export function lodgingIn({
  acts,
}: RequestEntry): (RequestAct & { data: LodgingData }) | undefined {
  return acts[0]?.type === 'lodged' ? (acts[0] as RequestAct & { data: LodgingData }) : undefined;
}

/** Finds our record of the requests that a signed file speaks of. */
export class Matcher {
  private readonly byName = new Map<string, Dossier>();
  private readonly byStation = new Map<string, Dossier[]>();

  constructor(private readonly sender: Country) {}

  add(dossier: Dossier): void {
    const { particulars, state } = dossier;
    const isTheirs = state.requester === this.sender;
    const isSigned = ({ events }: Dossier): boolean => bearsSignature(events[0]!, events);
    // One that was entered for them by mistake makes way for the real one.
    const { outcome } = state;
    if (isTheirs && outcome?.status === 'withdrawn' && outcome.struckOut && !isSigned(dossier))
      return;
    const name = `${state.requester} ${isTheirs ? particulars.theirReference : particulars.reference}`;
    const other = this.byName.get(name);
    if (!other || !isSigned(other)) this.byName.set(name, dossier);
    const key = sameStationKey(particulars.station);
    this.byStation.set(key, [...(this.byStation.get(key) ?? []), dossier]);
  }

  named(requester: Country, name: string | null): Dossier | undefined {
    return name === null ? undefined : this.byName.get(`${requester} ${name}`);
  }

  /** One that was retyped with no reference, or one that names nothing, is known by its station, if only one can be meant. */
  find(entry: RequestEntry): Dossier | undefined {
    const named = this.named(entry.requester, sharedName(entry, this.sender));
    if (named) return named;
    const lodging = lodgingIn(entry)?.id;
    const [only, another] = (this.byStation.get(sameStationKey(entry.station)) ?? []).filter(
      ({ particulars, state, events }) => {
        if (!isSameStation(particulars.station, entry.station)) return false;
        if (entry.requester !== this.sender) return state.lodged.on <= entry.lodgedOn;
        const isTaken =
          bearsSignature(events[0]!, events) &&
          !events.some(({ signed }) => signed?.act === lodging);
        return !particulars.theirReference && !isTaken && state.lodged.on >= entry.lodgedOn;
      },
    );
    return another ? undefined : only;
  }
}

/** `hasFile` says whether an attachment with that digest has come, in this mail or before. */
export function mismatchesOf(
  { particulars, state }: Dossier,
  entry: RequestEntry,
  hasFile: (sha256: string) => boolean,
): DifferenceCode[] {
  const lodging = lodgingIn(entry);
  const files = entry.acts.flatMap(({ attachments }) => attachments);
  const found: Partial<Record<DifferenceCode, boolean>> = {
    station: !isSameStation(particulars.station, entry.station),
    terms: canonicalJson(state.terms) !== canonicalJson(entry.terms),
    replaces: !!lodging && !lodging.data.replaces !== !particulars.replaces,
    attachment: files.some(({ sha256 }) => !hasFile(sha256)),
  };
  return (Object.keys(found) as DifferenceCode[]).filter((code) => found[code]);
}
