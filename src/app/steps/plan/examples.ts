import { parseScenario } from '../../../plan/scenario.ts';

export const EXAMPLES = Object.values(
  import.meta.glob('../../../../examples/*.json', { eager: true, import: 'default' }),
).map(parseScenario);
