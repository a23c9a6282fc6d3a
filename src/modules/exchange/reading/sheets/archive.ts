import { crc32 } from 'node:zlib';
import { Inflate } from 'fflate';
import { MAX_UNPACKED_BYTES } from '../limits';
import { REFUSE } from '../refusals';

interface Entry {
  deflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END_OF_DIRECTORY = Buffer.from('504b0506', 'hex');
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

/** Deflate packs a thousand to one at best, so no step unpacks more than about 8 MB. */
const STEP_BYTES = 8 * 1024;

/** Streaming writers use the 64-bit fields even for small files. */
function widen(entry: Entry, extra: Buffer): void {
  let at = 0;
  while (at < extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at += 4;
  for (const field of ['size', 'packedSize', 'offset'] as const) {
    if (entry[field] !== SEE_ZIP64) continue;
    entry[field] = Number(extra.readBigUInt64LE(at));
    at += 8;
  }
}

function nameOf(bytes: Buffer): string {
  return bytes.toString().replaceAll('\\', '/').toLowerCase();
}

/** A part that damage has renamed or dropped would pass for absent, and some parts may be absent. */
function directoryOf(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end === -1) throw REFUSE.damaged();
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_ZIP64)
    at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));

  const entries = new Map<string, Entry>();
  let count = 0;
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const entry = {
      deflated: zip.readUInt16LE(at + 10) !== 0,
      checksum: zip.readUInt32LE(at + 16),
      packedSize: zip.readUInt32LE(at + 20),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    };
    widen(entry, zip.subarray(nameEnd, extraEnd));
    const name = nameOf(zip.subarray(at + 46, nameEnd));
    const ownName = zip
      .subarray(entry.offset + 30)
      .subarray(0, zip.readUInt16LE(entry.offset + 26));
    if (name !== nameOf(ownName)) throw REFUSE.damaged();
    entries.set(name, entry);
    count++;
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  const announced = zip.readUInt16LE(end + 10);
  if (count !== announced && announced !== 0xffff) throw REFUSE.damaged();
  return entries;
}

/**
 * The parts of a ZIP archive, unpacked piece by piece. fflate's own reader checks neither sizes nor
 * checksums, and one flipped bit could change a figure unnoticed.
 */
export class Archive {
  private readonly entries: Map<string, Entry>;
  private unpacked = 0;

  constructor(private readonly zip: Buffer) {
    this.entries = directoryOf(zip);
  }

  /** What the archive is, if it is a workbook at all. */
  get format(): 'xlsx' | 'ods' {
    return this.has('content.xml') || this.has('encrypted-package') ? 'ods' : 'xlsx';
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  unpack(path: string, onBytes: (bytes: Uint8Array) => void): void {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw REFUSE.damaged();
    this.unpacked += entry.size;
    const limit = MAX_UNPACKED_BYTES[this.format];
    if (this.unpacked > limit) throw REFUSE.unpacksTooLarge(limit);

    let size = 0;
    let checksum = 0;
    const take = (bytes: Uint8Array): void => {
      if (bytes.length === 0) return;
      size += bytes.length;
      if (size > entry.size) throw REFUSE.damaged();
      checksum = crc32(bytes, checksum);
      onBytes(bytes);
    };
    const { zip } = this;
    const { offset } = entry;
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + entry.packedSize);
    const inflater = entry.deflated ? new Inflate(take) : { push: take };
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    }
    if (size !== entry.size || checksum !== entry.checksum) throw REFUSE.damaged();
  }
}
