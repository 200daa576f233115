// Sectors and antennas as a project file holds them.
import * as z from 'zod/mini';
import { SECTOR_RANGES } from '../network/sectors/sector.ts';
import { GAIN_RANGE_DBI, MAX_LOSS_DB } from '../radio/antennas/pattern.ts';

const within = ({ min, max }: { min: number; max: number }) =>
  z.number().check(z.gte(min), z.lte(max));

export const sectorSchema = z.strictObject({
  azimuthDeg: z.nullable(within(SECTOR_RANGES.azimuthDeg)),
  isSpread: z.optional(z.literal(true)),
  mechanicalTiltDeg: z.optional(within(SECTOR_RANGES.mechanicalTiltDeg)),
  electricalTiltDeg: z.optional(within(SECTOR_RANGES.electricalTiltDeg)),
  heightM: z.optional(within(SECTOR_RANGES.heightM)),
  powerDbm: z.optional(within(SECTOR_RANGES.powerDbm)),
  eirpDbm: z.optional(within(SECTOR_RANGES.eirpDbm)),
  antenna: z.optional(z.string()),
  name: z.optional(z.string()),
});

const cut = z.array(within({ min: 0, max: MAX_LOSS_DB })).check(z.minLength(1));

const patternSchema = z.strictObject({
  kind: z.literal('tabulated'),
  name: z.string(),
  file: z.optional(z.string()),
  gainDbi: within(GAIN_RANGE_DBI),
  frequencyMhz: z.optional(z.number()),
  horizontalDb: cut,
  verticalDb: cut,
});

export const antennasSchema = z.strictObject({
  all: z.optional(z.union([z.literal('3gpp'), patternSchema])),
  named: z.optional(z.array(patternSchema)),
});
