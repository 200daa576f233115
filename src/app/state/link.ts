// The scenario and the view as a URL fragment. Imported sites and areas never go into it.
import { decodeScenario, encodeScenario } from '../../formats/link.ts';
import { bundledAreaId } from '../../formats/read/land/bundled-area.ts';
import { LEVELS } from '../../geo/levels.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { DETAILS } from '../map/details/details.ts';
import { LAYERS } from '../map/layers/layers.ts';
import { SECTIONS, STEPS } from '../steps/steps.ts';
import type { Work } from './store.ts';
import { COMPARE_MAPS, CURRENT, DEFAULT_VIEW, type Camera, type View } from './view.ts';

export interface Link extends Pick<Work, 'scenario' | 'areaId'> {
  view: View;
  /** Without, those in the browser's storage stay: a link cannot tell none from pattern files. */
  antennas?: Work['antennas'];
}

/** Pattern files are imported data. */
export const fitsLink = (antennas: Work['antennas']) => antennas?.all === '3gpp' && !antennas.named;

type Keys = Record<string, string>;

const FORMER_TABS = new Map([
  ['sites', 'network'],
  ['area', 'land'],
  ['export', 'share'],
]);

/** In the first release, the regions were the tab that a link left out. */
function impliesRegionsTab({ tab, level, region, overlay }: Keys): boolean {
  return !tab && !!(level ?? region ?? overlay);
}

/** The first release had seven tabs, and `analysis` for the page within one of them. */
function withPresentTab({ analysis = 'margins', ...parameters }: Keys): Keys {
  const { tab } = parameters;
  if (impliesRegionsTab(parameters)) return { ...parameters, tab: 'regions' };
  if (!tab) return parameters;
  return { ...parameters, tab: tab === 'analysis' ? analysis : (FORMER_TABS.get(tab) ?? tab) };
}

export function writeLink({ scenario, areaId, antennas, view }: Link): string {
  // The regions of an imported area, and where the map shows it, are imported data too.
  const shown = areaId === 'own' ? { ...view, region: null, camera: null } : view;
  const parameters = new URLSearchParams({
    s: encodeScenario(scenario),
    ...(areaId !== 'germany' && { area: areaId }),
    ...(fitsLink(antennas) && { antenna: '3gpp' }),
  });
  for (const [key, value] of Object.entries(shown)) {
    if (String(value) !== String(DEFAULT_VIEW[key as keyof View]))
      parameters.set(key, String(value));
  }
  // Left out, it would be read as a link of the first release.
  if (impliesRegionsTab(Object.fromEntries(parameters))) parameters.set('tab', view.tab);
  return `#${parameters}`.replaceAll('%2C', ',');
}

function comparedScenario(code: string): string {
  if (code !== CURRENT) decodeScenario(code);
  return code;
}

const notUnderstood = (key: string, text: string) =>
  new InputError(
    'bad-link',
    msg('The link is damaged or from a newer version: {part} is not understood.', {
      part: `${key}=${text}`.slice(0, 60),
    }),
  );

export function readLink(fragment: string): Link {
  const {
    s = 'spanish',
    area = 'germany',
    antenna,
    ...rest
  } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  if (antenna !== undefined && antenna !== '3gpp') throw notUnderstood('antenna', antenna);
  const view = { ...DEFAULT_VIEW };
  for (const [key, text] of Object.entries(withPresentTab(rest))) {
    const damaged = notUnderstood(key, text);
    const oneOf = (choices: readonly string[], value = text) => {
      if (choices.includes(value)) return value;
      throw damaged;
    };
    const readers: Record<keyof View, () => unknown> = {
      tab: () => oneOf(Object.keys({ ...STEPS, ...SECTIONS })),
      overlay: () => oneOf(Object.keys(LAYERS)),
      compareMap: () => oneOf(Object.keys(COMPARE_MAPS)),
      level: () => oneOf(LEVELS),
      region: () => text,
      hidden: () => text.split(',').map((detail) => oneOf(Object.keys(DETAILS), detail)),
      compareA: () => comparedScenario(text),
      compareB: () => comparedScenario(text),
      camera() {
        const camera = text.split(',').map(Number) as Camera;
        if (Math.abs(camera[0]) <= 360 && Math.abs(camera[1]) <= 90 && Math.abs(camera[2]) <= 22)
          return camera;
        throw damaged;
      },
    };
    if (!Object.hasOwn(readers, key)) throw damaged;
    Object.assign(view, { [key]: readers[key as keyof View]() });
  }
  return {
    scenario: decodeScenario(s),
    areaId: area === 'own' ? area : bundledAreaId(area),
    view,
    ...(antenna && { antennas: { all: antenna } }),
  };
}
