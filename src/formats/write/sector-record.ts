// A site's sectors as further fields of its record, each with one value per sector: 0|120|240.
import type { Sector } from '../../network/sectors/sector.ts';

type Value = string | number | undefined;

/** The headers name the direction of the tilts, so that no reader has to guess it. */
const FIELDS = {
  azimuthDeg: ({ azimuthDeg, isSpread }) => (isSpread ? undefined : (azimuthDeg ?? 'omni')),
  mechanicalDowntiltDeg: (sector) => sector.mechanicalTiltDeg,
  electricalDowntiltDeg: (sector) => sector.electricalTiltDeg,
  sectorHeightsM: (sector) => sector.heightM,
  powerDbm: (sector) => sector.powerDbm,
  eirpDbm: (sector) => sector.eirpDbm,
  antenna: (sector) => sector.antenna,
  sectorName: (sector) => sector.name,
} satisfies Record<string, (sector: Sector) => Value>;

export const SECTOR_FIELDS = Object.keys(FIELDS) as (keyof typeof FIELDS)[];
export type SectorRecord = Record<keyof typeof FIELDS, string | null>;

function listed(values: Value[]): string | null {
  if (values.every((value) => value === undefined)) return null;
  const texts = values.map((value) => String(value ?? ''));
  return texts.some((text) => /[|[]/.test(text)) ? JSON.stringify(texts) : texts.join('|');
}

export function sectorRecord(sectors: Sector[]): SectorRecord {
  const fields = SECTOR_FIELDS.map((field) => [field, listed(sectors.map<Value>(FIELDS[field]))]);
  return Object.fromEntries(fields);
}
