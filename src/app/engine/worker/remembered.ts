import type { Network } from '../../../network/network.ts';

/** Keeps one value for as long as it is asked for with the same network and the same other things. */
export function remembered<Value>() {
  let kept: { keys: unknown[]; value: Value } | undefined;
  return async (network: Network, others: unknown[], make: () => Value | Promise<Value>) => {
    const { scenario, sites, ground, antennas } = network;
    const keys = [JSON.stringify(scenario), sites, ground, antennas, ...others];
    if (kept?.keys.every((key, at) => key === keys[at])) return kept.value;
    const value = await make();
    kept = { keys, value };
    return value;
  };
}
