// The files that are generated from the parameter table.
import { format } from 'prettier';
import * as z from 'zod/mini';
import { parameterTables, profileTables } from '../src/formats/tables/parameters.ts';
import { cellText, type Table } from '../src/formats/tables/table.ts';
import { scenarioSchema } from '../src/plan/scenario.ts';
import { english as t } from '../src/text/translator.ts';

function markdown({ title, headers, rows }: Table): string {
  const lines = [
    headers,
    headers.map(() => '---'),
    ...rows.map((row) =>
      row.map((cell, column) => (column ? cellText(t, cell) : `\`${cellText(t, cell)}\``)),
    ),
  ];
  return `### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`;
}

export async function generatedFiles(): Promise<Record<string, string>> {
  const page = [
    '# Parameters',
    'Generated from `src/plan/parameters` and `src/plan/profiles.ts` by `npm run generate`.',
    '## Scenario keys',
    '`--set key=value` sets a key in every class, and `--set urban.key=value` in one. The defaults apply to keys that a scenario file leaves out; presets have their own values. A key whose default is `auto` (`null` in JSON) is computed unless it is given. Setting one of its inputs has it computed again.',
    ...parameterTables(t).map(markdown),
    '## Ready-made values',
    'Each copies its values into the scenario, where they stay editable. Any other values are a custom carrier, device, service or environment.',
    ...profileTables(t).map(markdown),
  ];
  const schema = { title: 'Hexplan scenario', ...z.toJSONSchema(scenarioSchema, { io: 'input' }) };
  return {
    'docs/parameters.md': await format(page.join('\n\n'), { parser: 'markdown' }),
    'public/scenario.schema.json': `${JSON.stringify(schema, null, 2)}\n`,
  };
}
