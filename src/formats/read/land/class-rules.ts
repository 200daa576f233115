import { DEFAULT_RULES, type ClassRule } from '../../../geo/build-morphology.ts';
import type { NumberParameter } from '../../../plan/parameters/definition.ts';
import { msg } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';

const SHARE = {
  group: 'general',
  unit: '%',
  min: 0,
  max: 100,
  default: null,
  usual: [0, 100, 1],
} as const;
const DENSITY = {
  group: 'general',
  unit: '/km²',
  min: 0.01,
  max: 1e6,
  default: null,
  usual: [10, 5000, 10],
} as const;

/** How the user says where urban and suburban land end. */
export const CLASS_RULE_FIELDS = {
  urbanPercent: { ...SHARE, label: 'Urban share', help: 'Of all land; by default Germany’s 5 %.' },
  suburbanPercent: {
    ...SHARE,
    label: 'Suburban share',
    help: 'Of all land; by default Germany’s 28.5 %.',
  },
  urbanDensity: {
    ...DENSITY,
    label: 'Urban from',
    help: 'Smoothed people per km², in place of a share. Germany’s class starts near 910.',
  },
  suburbanDensity: {
    ...DENSITY,
    label: 'Suburban from',
    help: 'Smoothed people per km², in place of a share. Germany’s class starts near 168.',
  },
} satisfies Record<string, NumberParameter>;

export type ClassRuleValues = Partial<Record<keyof typeof CLASS_RULE_FIELDS, number | null>>;

/** undefined if nothing is set. */
export function classRules(values: ClassRuleValues): ClassRule[] | undefined {
  const given = [
    [values.urbanPercent, values.urbanDensity],
    [values.suburbanPercent, values.suburbanDensity],
  ].map((pair) => pair.map((value) => value ?? undefined));
  if (given.flat().every((value) => value === undefined)) return undefined;
  const rules = DEFAULT_RULES.map(({ areaShare, ...rule }, index): ClassRule => {
    const [percent, minPeoplePerKm2] = given[index]!;
    if (minPeoplePerKm2 === undefined)
      return { ...rule, areaShare: percent === undefined ? areaShare : percent / 100 };
    if (percent === undefined) return { ...rule, minPeoplePerKm2 };
    throw new InputError(
      'bad-value',
      msg('Give the class "{id}" a share or a density, not both.', { id: rule.id }),
      { field: rule.id },
    );
  });
  if (rules.reduce((total, rule) => total + ('areaShare' in rule ? rule.areaShare : 0), 0) > 1) {
    throw new InputError(
      'bad-value',
      msg('The urban and suburban shares add up to more than 100 %.'),
      { field: 'suburbanPercent' },
    );
  }
  return rules;
}
