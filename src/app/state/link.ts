// The scenario and the view as a URL fragment. Imported sites and areas never go into it.
import { decodeScenario, encodeScenario } from '../../formats/link.ts';
import { bundledAreaId } from '../../formats/read/land/bundled-area.ts';
import { LEVELS } from '../../geo/levels.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import type { Work } from './store.ts';
import {
  ANALYSES,
  COMPARE_MAPS,
  CURRENT,
  DEFAULT_VIEW,
  LAYERS,
  OVERLAYS,
  TABS,
  type Camera,
  type Layer,
  type View,
} from './view.ts';

export interface Link extends Pick<Work, 'scenario' | 'areaId'> {
  view: View;
}

export function writeLink({ scenario, areaId, view }: Link): string {
  // The regions of an imported area, and where the map shows it, are imported data too.
  const shown = areaId === 'own' ? { ...view, region: null, camera: null } : view;
  const parameters = new URLSearchParams({
    s: encodeScenario(scenario),
    ...(areaId !== 'germany' && { area: areaId }),
  });
  for (const [key, value] of Object.entries(shown)) {
    if (String(value) !== String(DEFAULT_VIEW[key as keyof View]))
      parameters.set(key, String(value));
  }
  return `#${parameters}`.replaceAll('%2C', ',');
}

function comparedScenario(code: string): string {
  if (code !== CURRENT) decodeScenario(code);
  return code;
}

export function readLink(fragment: string): Link {
  const {
    s = 'spanish',
    area = 'germany',
    ...rest
  } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  const view = { ...DEFAULT_VIEW };
  for (const [key, text] of Object.entries(rest)) {
    const damaged = new InputError(
      'bad-link',
      msg('The link is damaged or from a newer version: {part} is not understood.', {
        part: `${key}=${text}`.slice(0, 60),
      }),
    );
    const oneOf = (choices: readonly string[], value = text) => {
      if (choices.includes(value)) return value;
      throw damaged;
    };
    const readers: Record<keyof View, () => unknown> = {
      tab: () => oneOf(Object.keys(TABS)),
      analysis: () => oneOf(Object.keys(ANALYSES)),
      overlay: () => oneOf(Object.keys(OVERLAYS)),
      compareMap: () => oneOf(Object.keys(COMPARE_MAPS)),
      level: () => oneOf(LEVELS),
      region: () => text,
      hidden: () => text.split(',').map((layer) => oneOf(Object.keys(LAYERS), layer) as Layer),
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
  return { scenario: decodeScenario(s), areaId: area === 'own' ? area : bundledAreaId(area), view };
}
