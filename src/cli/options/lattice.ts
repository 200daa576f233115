import { withValues } from '../../plan/edit.ts';
import { PARAMETERS } from '../../plan/parameters/index.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { flagFor } from '../flags.ts';

export interface LatticeOptions {
  lattice?: string;
}

export const latticeFlag = () => flagFor('lattice', PARAMETERS.lattice);

export function withLattice(scenario: Scenario, { lattice }: LatticeOptions): Scenario {
  return lattice ? withValues(scenario, { lattice }) : scenario;
}
