// Ready-made groups of values. Applying one copies them into the scenario, where they stay editable.
import { msg } from '../text/message.ts';
import { resolvePath, storedValue, withValues } from './edit.ts';
import type { ParameterValue } from './parameters/definition.ts';
import type { ParameterKey } from './parameters/index.ts';
import { badValue } from './parameters/validation.ts';
import type { Scenario } from './scenario.ts';

export interface Profile {
  label: string;
  source: string;
  values: Partial<Record<ParameterKey, ParameterValue>>;
}

function service(uplinkKbps: number, downlinkKbps: number): Profile['values'] {
  return {
    uplinkRateKbps: uplinkKbps,
    downlinkRateKbps: downlinkKbps,
    incidentUplinkKbps: uplinkKbps,
    incidentDownlinkKbps: downlinkKbps,
  };
}

// The reserve of other losses stands for the surroundings, so naming them replaces it.
const NO_RESERVE = { building: 'none', otherLossesDb: 0, otherSigmaDb: 0 };

export const PROFILES = {
  carrier: {
    label: 'Carrier',
    profiles: {
      'band-68': {
        label: 'Band 68, 5 MHz',
        source:
          'German public-safety spectrum: uplink 698–703 MHz, planned at 700 MHz as in the report.',
        values: { frequencyMhz: 700, carrierBlocks: 25 },
      },
      'band-28': {
        label: 'Band 28, 3 MHz',
        source: 'German public-safety spectrum: uplink 733–736 MHz.',
        values: { frequencyMhz: 734.5, carrierBlocks: 15 },
      },
      '450': {
        label: '450 MHz, 3 MHz wide',
        source: 'Assumption. Antennas of the same size have less gain at this frequency.',
        values: { frequencyMhz: 450, carrierBlocks: 15 },
      },
      '800': {
        label: '800 MHz, 10 MHz wide',
        source: 'Assumption: a commercial carrier.',
        values: { frequencyMhz: 800, carrierBlocks: 50 },
      },
    },
  },
  device: {
    label: 'Device',
    profiles: {
      '31dbm': {
        label: '31 dBm, high power',
        source: 'Report, section 2: power class 1.',
        values: { eirpDbm: 31, deviceGainDbi: 0, deviceHeightM: 1.5 },
      },
      '23dbm': {
        label: '23 dBm, handheld',
        source: 'Report, section 2: power class 3.',
        values: { eirpDbm: 23, deviceGainDbi: 0, deviceHeightM: 1.5 },
      },
      vehicle: {
        label: 'Vehicle with roof antenna',
        source: 'Assumption: 23 dBm into a 3 dBi antenna at 2 m.',
        values: { eirpDbm: 26, deviceGainDbi: 3, deviceHeightM: 2 },
      },
    },
  },
  service: {
    label: 'Service',
    profiles: {
      messaging: {
        label: 'Messaging',
        source: 'Report, section 2: 64 kbit/s.',
        values: service(64, 64),
      },
      voice: {
        label: 'Voice',
        source: 'Assumption: 40 kbit/s each way, headers included.',
        values: service(40, 40),
      },
      'sd-video': {
        label: 'SD video',
        source: 'Assumption: 800 kbit/s up, 64 kbit/s down.',
        values: service(800, 64),
      },
      'hd-video': {
        label: 'HD video',
        source: 'Assumption: 3,000 kbit/s up, 64 kbit/s down.',
        values: service(3000, 64),
      },
    },
  },
  surroundings: {
    label: 'Environment',
    profiles: {
      outdoor: { label: 'Outdoor', source: 'Assumption: no other losses.', values: NO_RESERVE },
      'in-vehicle': {
        label: 'In a vehicle',
        source: 'Assumption: 9 dB with σ 5 dB, in place of the other losses.',
        values: { ...NO_RESERVE, otherLossesDb: 9, otherSigmaDb: 5 },
      },
      indoor: {
        label: 'Indoor, traditional building',
        source: 'ITU-R P.2109, in place of the other losses.',
        values: { ...NO_RESERVE, building: 'traditional' },
      },
      'indoor-efficient': {
        label: 'Indoor, thermally efficient',
        source: 'ITU-R P.2109, in place of the other losses.',
        values: { ...NO_RESERVE, building: 'efficient' },
      },
    },
  },
} satisfies Record<string, { label: string; profiles: Record<string, Profile> }>;

export type ProfileKind = keyof typeof PROFILES;
export const PROFILE_KINDS = Object.keys(PROFILES) as ProfileKind[];

export function profilesOf(kind: ProfileKind): Map<string, Profile> {
  return new Map(Object.entries(PROFILES[kind].profiles));
}

export function withProfile(scenario: Scenario, kind: ProfileKind, id: string): Scenario {
  const profiles = profilesOf(kind);
  const profile = profiles.get(id.toLowerCase());
  if (!profile)
    throw badValue(kind, id, msg('one of {choices}', { choices: [...profiles.keys()].join(', ') }));
  return withValues(scenario, profile.values);
}

/** The profile whose values the scenario has throughout; undefined for custom values. */
export function matchingProfile(scenario: Scenario, kind: ProfileKind): string | undefined {
  const matches = ([path, value]: [string, ParameterValue]) => {
    const { key, classes } = resolvePath(scenario, path);
    return classes.every((entry) => storedValue(scenario, entry, key) === value);
  };
  return [...profilesOf(kind)].find(([, { values }]) => Object.entries(values).every(matches))?.[0];
}
