// The attenuated, truncated Shannon bound of 3GPP TR 36.942, Annex A.1, with its baseline
// parameters: bit/s/Hz = min(cap, α log2(1 + SINR)), and 0 below the least SINR.
import { BLOCK_KHZ } from './receiver.ts';

export type Direction = 'uplink' | 'downlink';

export const MIN_SINR_DB = -10;
const BOUND = {
  uplink: { attenuation: 0.4, capBitsPerHz: 2.0 },
  downlink: { attenuation: 0.6, capBitsPerHz: 4.4 },
};

export function rateKbps(direction: Direction, blocks: number, sinrDb: number): number {
  if (sinrDb < MIN_SINR_DB) return 0;
  const { attenuation, capBitsPerHz } = BOUND[direction];
  return (
    blocks * BLOCK_KHZ * Math.min(capBitsPerHz, attenuation * Math.log2(1 + 10 ** (sinrDb / 10)))
  );
}

/** More blocks always carry more, as long as the power spread over them keeps the least SINR. */
export function bestUplinkRateKbps(carrierBlocks: number, oneBlockSinrDb: number): number {
  const blocks = Math.min(carrierBlocks, Math.floor(10 ** ((oneBlockSinrDb - MIN_SINR_DB) / 10)));
  if (blocks < 1) return 0;
  return rateKbps(
    'uplink',
    blocks,
    Math.max(MIN_SINR_DB, oneBlockSinrDb - 10 * Math.log10(blocks)),
  );
}

export function peakRateKbps(direction: Direction, blocks: number): number {
  return rateKbps(direction, blocks, Infinity);
}

/** The lowest SINR that carries the rate; Infinity if none does. */
export function sinrForRateDb(direction: Direction, blocks: number, wantedKbps: number): number {
  if (wantedKbps > peakRateKbps(direction, blocks)) return Infinity;
  const shannonBitsPerHz = wantedKbps / (blocks * BLOCK_KHZ) / BOUND[direction].attenuation;
  return Math.max(MIN_SINR_DB, 10 * Math.log10(2 ** shannonBitsPerHz - 1));
}

/** The uplink allocation that carries the rate on the least received power, so the furthest. */
export function bestUplinkAllocation(wantedKbps: number, carrierBlocks: number) {
  let best = { blocks: carrierBlocks, sinrDb: Infinity };
  let leastPowerDb = Infinity;
  for (let blocks = 1; blocks <= carrierBlocks; blocks++) {
    const sinrDb = sinrForRateDb('uplink', blocks, wantedKbps);
    const powerDb = sinrDb + 10 * Math.log10(blocks);
    if (powerDb < leastPowerDb) [best, leastPowerDb] = [{ blocks, sinrDb }, powerDb];
  }
  return best;
}
