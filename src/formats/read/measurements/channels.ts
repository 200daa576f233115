// From a log's technology and channel number to the downlink's frequency.
import type { Technology } from '../../../network/calibration/measurements.ts';

/** 3GPP TS 36.101, table 5.7.3-1: a band's first and last EARFCN, and the first one's MHz. */
// prettier-ignore
const LTE_BANDS = [
  [0, 599, 2110], [600, 1199, 1930], [1200, 1949, 1805], [1950, 2399, 2110], [2400, 2649, 869],
  [2750, 3449, 2620], [3450, 3799, 925], [4750, 4949, 1475.9], [5010, 5179, 729], [5180, 5279, 746],
  [5280, 5379, 758], [5730, 5849, 734], [5850, 5999, 860], [6000, 6149, 875], [6150, 6449, 791],
  [6450, 6599, 1495.9], [8040, 8689, 1930], [8690, 9039, 859], [9210, 9659, 758], [9660, 9769, 717],
  [9770, 9869, 2350], [9870, 9919, 462.5], [9920, 10_359, 1452], [36_200, 36_349, 2010],
  [37_750, 38_249, 2570], [38_250, 38_649, 1880], [38_650, 39_649, 2300], [39_650, 41_589, 2496],
  [41_590, 43_589, 3400], [43_590, 45_589, 3600], [55_240, 56_739, 3550], [65_536, 66_435, 2110],
  [66_436, 67_335, 2110], [67_336, 67_535, 738], [67_536, 67_835, 753], [68_586, 68_935, 617],
  [68_936, 68_985, 461],
] as const;

/** TS 25.101, table 5.2: bands I, II, IV, V and VIII. */
// prettier-ignore
const UMTS_BANDS = [
  [10_562, 10_838, 2112.4], [9662, 9938, 1932.4], [1537, 1738, 2112.4], [4357, 4458, 871.4], [2937, 3088, 927.4],
] as const;

/** TS 45.005, section 2. Channels from 512 are taken as DCS 1800, not PCS 1900. */
// prettier-ignore
const GSM_BANDS = [[0, 124, 935], [128, 251, 869.2], [512, 885, 1805.2], [955, 1023, 921.2]] as const;

/** TS 38.104, table 5.4.2.1-1, from 400 MHz up. */
const RASTERS: Record<
  Technology,
  [bands: readonly (readonly [number, number, number])[], stepMhz: number][]
> = {
  GSM: [[GSM_BANDS, 0.2]],
  UMTS: [[UMTS_BANDS, 0.2]],
  LTE: [[LTE_BANDS, 0.1]],
  NR: [
    [[[80_000, 599_999, 400]], 0.005],
    [[[600_000, 2_016_666, 3000]], 0.015],
  ],
};

/** undefined for a channel that the technology does not have. */
export function channelMhz(technology: Technology, channel: number): number | undefined {
  for (const [bands, stepMhz] of RASTERS[technology]) {
    const band = bands.find(([first, last]) => channel >= first && channel <= last);
    if (band) return Number((band[2] + stepMhz * (channel - band[0])).toFixed(3));
  }
  return undefined;
}

const TECHNOLOGIES: [RegExp, Technology][] = [
  [/LTE|4G|\bEARFCN/i, 'LTE'],
  [/\bNR|5G/i, 'NR'],
  [/UMTS|WCDMA|HS[DU]?PA|3G|UARFCN/i, 'UMTS'],
  [/GSM|GPRS|EDGE|2G/i, 'GSM'],
];

export function technologyOf(text: string): Technology | undefined {
  return TECHNOLOGIES.find(([pattern]) => pattern.test(text))?.[1];
}
