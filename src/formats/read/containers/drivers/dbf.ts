// dBase tables, which hold a Shapefile's attributes.
import type { Message } from '../../../../text/message.ts';
import { assertWithin } from '../../limits.ts';
import { decodeAnyText } from '../code-pages/decode.ts';
import { decoderFor, encodingNamed } from '../code-pages/encodings.ts';
import type { JsonObject } from '../json.ts';
import { viewOf } from './driver.ts';

const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const PROBE_FIELDS = 2000;

/** By the language driver in byte 29. 0x03 and 0x57 are left out: writers set them whatever the text is. */
const LANGUAGE_DRIVERS: Record<number, number[]> = {
  437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  857: [0x6b, 0x88],
  865: [0x08, 0x17, 0x66],
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
};

interface Field {
  name: Uint8Array;
  type: string;
  start: number;
  end: number;
}

function fieldsOf(dbf: Uint8Array, headerBytes: number): Field[] {
  const fields: Field[] = [];
  for (let at = FIELD_BYTES; at < headerBytes - 1 && dbf[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    // A record's first byte marks it as deleted or not.
    const start = fields.at(-1)?.end ?? 1;
    const name = dbf.subarray(at, at + 11);
    fields.push({
      name: name.includes(0) ? name.subarray(0, name.indexOf(0)) : name,
      type: String.fromCharCode(dbf[at + 11]!),
      start,
      end: start + dbf[at + 16]!,
    });
  }
  return fields;
}

/** The names and texts that are not plain ASCII, one to a line. */
function accentedText(fields: Field[], records: Uint8Array[]): Uint8Array {
  const lines = fields.map(({ name }) => name);
  for (const record of records) {
    if (lines.length > PROBE_FIELDS) break;
    for (const { type, start, end } of fields) {
      const cell = record.subarray(start, end);
      if (type === 'C' && cell.some((byte) => byte > 0x7f)) lines.push(cell);
    }
  }
  return Uint8Array.from(lines.flatMap((line) => [...line.filter((byte) => byte >= 0x20), 0x0a]));
}

function valueOf(text: string, type: string): unknown {
  if (type === 'N' || type === 'F') return text ? Number(text.replace(',', '.')) : null;
  if (type === 'L') return /^[ty]/i.test(text);
  return type === 'D' ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : text;
}

/** A deleted record is null. Gives undefined if the file is cut short. */
export function readDbf(
  dbf: Uint8Array,
  { asked, inCpg }: { asked: string | undefined; inCpg: string | undefined },
): { records: (JsonObject | null)[]; notes: Message[] } | undefined {
  const view = viewOf(dbf);
  const count = view.getUint32(4, true);
  const [headerBytes, recordBytes] = [view.getUint16(8, true), view.getUint16(10, true)];
  if (recordBytes === 0 || headerBytes + count * recordBytes > dbf.length) return undefined;
  const fields = fieldsOf(dbf, headerBytes);
  assertWithin('rows', count);
  assertWithin('cells', count * fields.length);
  const rows = Array.from({ length: count }, (_, row) =>
    dbf.subarray(headerBytes + row * recordBytes, headerBytes + (row + 1) * recordBytes),
  );

  const [page] = Object.entries(LANGUAGE_DRIVERS).find(([, ids]) => ids.includes(dbf[29]!)) ?? [];
  const declared = inCpg ?? (page && encodingNamed(page));
  const { encoding, notes } = decodeAnyText(accentedText(fields, rows), asked, declared);
  const decode = decoderFor(encoding);
  const names = fields.map(({ name }) => decode(name).trim());
  const recordOf = (row: Uint8Array) =>
    Object.fromEntries(
      fields.map(({ type, start, end }, field) => [
        names[field],
        valueOf(decode(row.subarray(start, end)).replaceAll('\0', '').trim(), type),
      ]),
    );
  return { records: rows.map((row) => (row[0] === DELETED ? null : recordOf(row))), notes };
}
