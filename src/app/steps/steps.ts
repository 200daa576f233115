// The panel: four steps, each with its answer on top and sections that open one at a time.
import { msg, type Message } from '../../text/message.ts';
import type { Load } from '../controls/OnDemand.tsx';
import type { LayerId } from '../map/layers/layers.ts';

interface Step {
  label: string;
  /** What the map shows here, unless the user has chosen a layer. */
  layer: LayerId;
  load: Load;
}

const step = (about: Step) => about;

/** In the order of the work. */
export const STEPS = {
  plan: step({ label: 'Plan', layer: 'cells', load: () => import('./plan/Plan.tsx') }),
  land: step({ label: 'Land', layer: 'classes', load: () => import('./land/Land.tsx') }),
  network: step({ label: 'Network', layer: 'gaps', load: () => import('./network/Network.tsx') }),
  share: step({ label: 'Share', layer: 'extent', load: () => import('./share/Share.tsx') }),
};

export type StepId = keyof typeof STEPS;

export interface Section {
  step: StepId;
  /** Begins a group, in a step with too many sections to take in as one list. */
  heading?: Message;
  label: string;
  /** A few words on what it answers. */
  help: string;
  /** Without, the step's. */
  layer?: LayerId;
  /** Offers it under the plan's total, as a next step. */
  offer?: Message;
  load: Load;
}

const section = (about: Section) => about;

/** In the order shown. The keys are in users' links, so they never change. */
export const SECTIONS = {
  regions: section({
    step: 'plan',
    label: 'Density by region',
    help: 'Sites per 1,000 km²',
    layer: 'density',
    load: () => import('./plan/Regions.tsx'),
  }),
  budget: section({
    step: 'plan',
    label: 'Link budget',
    help: 'Every parameter, and the solver',
    load: () => import('./plan/budget/Budget.tsx'),
  }),
  margins: section({
    step: 'plan',
    label: 'Margins',
    help: 'What is left at the cell edge',
    load: () => import('./plan/analysis/Margins.tsx'),
  }),
  sensitivity: section({
    step: 'plan',
    label: 'What if',
    help: 'Which values move the total',
    load: () => import('./plan/analysis/Sensitivity.tsx'),
  }),
  compare: section({
    step: 'plan',
    label: 'Compare scenarios',
    help: 'Two plans side by side',
    layer: 'difference',
    load: () => import('./plan/analysis/Compare.tsx'),
  }),
  capacity: section({
    step: 'plan',
    label: 'Capacity',
    help: 'Rates, demand and an incident',
    load: () => import('./plan/analysis/Capacity.tsx'),
  }),
  cost: section({
    step: 'plan',
    label: 'Cost',
    help: 'From your own prices',
    load: () => import('./plan/analysis/Cost.tsx'),
  }),
  check: section({
    step: 'plan',
    label: 'Report check',
    help: 'The published figures, recomputed',
    load: () => import('./plan/analysis/ReportCheck.tsx'),
  }),

  terrain: section({
    step: 'land',
    label: 'Terrain',
    help: 'Hills and land cover',
    layer: 'gaps',
    offer: msg('Add terrain'),
    load: () => import('./land/terrain/Terrain.tsx'),
  }),
  'own-area': section({
    step: 'land',
    label: 'Your own area',
    help: 'Classes, population and regions',
    load: () => import('./land/area/AreaForm.tsx'),
  }),
  backdrop: section({
    step: 'land',
    label: 'Overlays and base map',
    help: 'Your lines, points and tiles',
    load: () => import('./land/backdrop/Backdrop.tsx'),
  }),

  gaps: section({
    step: 'network',
    heading: msg('Where it reaches'),
    label: 'Largest gaps',
    help: 'Where nothing reaches',
    offer: msg('See the gaps'),
    load: () => import('./network/reach/Gaps.tsx'),
  }),
  reach: section({
    step: 'network',
    label: 'Reach by region',
    help: 'The weakest first',
    load: () => import('./network/reach/RegionReach.tsx'),
  }),
  routes: section({
    step: 'network',
    label: 'Routes',
    help: 'Reach along roads, railways and rivers',
    layer: 'plain',
    load: () => import('./network/routes/Routes.tsx'),
  }),
  fallback: section({
    step: 'network',
    heading: msg('When sites fail'),
    label: 'No fallback',
    help: 'Sites whose failure costs most',
    layer: 'count',
    load: () => import('./network/reach/Fallback.tsx'),
  }),
  drill: section({
    step: 'network',
    label: 'Outage drill',
    help: 'What goes dark, and what wins it back',
    layer: 'drill',
    load: () => import('./network/drill/Drill.tsx'),
  }),
  antennas: section({
    step: 'network',
    heading: msg('Radio in detail'),
    label: 'Antennas',
    help: 'Patterns for the sectors',
    load: () => import('./network/antennas/Antennas.tsx'),
  }),
  signal: section({
    step: 'network',
    label: 'Signal',
    help: 'SINR, rates, interference and load',
    layer: 'sinr',
    load: () => import('./network/signal/Signal.tsx'),
  }),
  calibrate: section({
    step: 'network',
    label: 'Calibration',
    help: 'Fit the model to a drive test',
    layer: 'errors',
    load: () => import('./network/calibrate/Calibrate.tsx'),
  }),
  optimise: section({
    step: 'network',
    heading: msg('Improve it'),
    label: 'Optimise',
    help: 'Fewest sites, or best reach',
    offer: msg('Optimise'),
    load: () => import('./network/optimise/Optimise.tsx'),
  }),
  tune: section({
    step: 'network',
    label: 'Tune the antennas',
    help: 'Tilts and azimuths',
    layer: 'sinr',
    load: () => import('./network/signal/Tune.tsx'),
  }),
  change: section({
    step: 'network',
    label: 'Compare site lists',
    help: 'What is won and lost',
    layer: 'change',
    load: () => import('./network/change/Change.tsx'),
  }),

  scenarios: section({
    step: 'share',
    label: 'Scenarios',
    help: 'Save by name, or open an example',
    load: () => import('./share/SavedScenarios.tsx'),
  }),
};

export type SectionId = keyof typeof SECTIONS;

/** Where the panel is: at a step, or at the section that is open in one. */
export type Tab = StepId | SectionId;

const sectionAt = (tab: Tab): Section | undefined => SECTIONS[tab as SectionId];
export const stepAt = (tab: Tab) => sectionAt(tab)?.step ?? (tab as StepId);
export const layerAt = (tab: Tab): LayerId => sectionAt(tab)?.layer ?? STEPS[stepAt(tab)].layer;
export const sectionIds = () => Object.keys(SECTIONS) as SectionId[];
