import type { Command } from 'commander';

// Each command is loaded only when it runs, or when the help lists them all.
const GROUPS: Record<string, Record<string, () => Promise<Command>>> = {
  'App:': {
    serve: async () => (await import('./serve.ts')).serveCommand,
  },
  'Plan:': {
    plan: async () => (await import('./plan.ts')).planCommand,
    grid: async () => (await import('./grid.ts')).gridCommand,
    check: async () => (await import('./check.ts')).checkCommand,
    regions: async () => (await import('./grid.ts')).regionsCommand,
    pathloss: async () => (await import('./pathloss.ts')).pathlossCommand,
    parameters: async () => (await import('./plan.ts')).parametersCommand,
  },
  'Analyse:': {
    solve: async () => (await import('./plan.ts')).solveCommand,
    margins: async () => (await import('./analyses.ts')).marginsCommand,
    compare: async () => (await import('./analyses.ts')).compareCommand,
    sweep: async () => (await import('./analyses.ts')).sweepCommand,
    incident: async () => (await import('./analyses.ts')).incidentCommand,
    report: async () => (await import('./report.ts')).reportCommand,
    save: async () => (await import('./report.ts')).saveCommand,
  },
  'Your own sites and area:': {
    sites: async () => (await import('./sites.ts')).sitesCommand,
    coverage: async () => (await import('./coverage.ts')).coverageCommand,
    signal: async () => (await import('./signal.ts')).signalCommand,
    tune: async () => (await import('./tune.ts')).tuneCommand,
    link: async () => (await import('./link.ts')).linkCommand,
    antenna: async () => (await import('./antenna.ts')).antennaCommand,
    'compare-sites': async () => (await import('./compare-sites.ts')).compareSitesCommand,
    optimise: async () => (await import('./optimise.ts')).optimiseCommand,
    drill: async () => (await import('./drill.ts')).drillCommand,
    calibrate: async () => (await import('./calibrate.ts')).calibrateCommand,
    example: async () => (await import('./example.ts')).exampleCommand,
    morphology: async () => (await import('./grid.ts')).morphologyCommand,
    terrain: async () => (await import('./terrain.ts')).terrainCommand,
  },
};

/** The command of that name or, if there is none, all of them. */
export function loadCommands(wanted?: string): Promise<Command[]> {
  const all = Object.entries(GROUPS).flatMap(([group, loaders]) =>
    Object.entries(loaders).map(([name, load]) => ({ group, name, load })),
  );
  const asked = all.find(({ name }) => name === wanted);
  return Promise.all(
    (asked ? [asked] : all).map(async ({ group, load }) => (await load()).helpGroup(group)),
  );
}
