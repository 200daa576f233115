import { Option } from 'commander';
import { importSummary } from '../../formats/tables/reach.ts';
import { remarksCsv } from '../../formats/write/csv.ts';
import { writeSites } from '../../formats/write/sites.ts';
import { networkOf } from '../../network/network.ts';
import { english as t } from '../../text/translator.ts';
import { scenarioAndArea, type PlanInputs } from '../options/area.ts';
import { scenarioCommand } from '../command.ts';
import { formatOf, writeOutput } from '../files.ts';
import { print, printable } from '../print.ts';
import { addSiteFileOptions, siteListFrom, type SiteFileOptions } from '../options/site.ts';

export const sitesCommand = addSiteFileOptions(
  scenarioCommand(
    'sites',
    'Read a site list, say what became of each row, and write it clean.',
    'masts.xlsx --crs EPSG:25832 --out masts.geojson',
    [
      new Option('--out <file>', 'One point per site, as .geojson, .csv or .kml.'),
      new Option(
        '--rows <file>',
        'Every merged, outside or rejected row with its line and reason, as .csv.',
      ),
    ],
  ),
)
  .argument('<file>', 'A table, a workbook, JSON, KML, GPX, a GeoPackage or a Shapefile.')
  .action(
    async (
      file: string,
      options: PlanInputs & SiteFileOptions & { out?: string; rows?: string },
    ) => {
      const format = options.out && formatOf(options.out, ['geojson', 'csv', 'kml']);
      if (options.rows) formatOf(options.rows, ['csv']);
      const { scenario, area } = await scenarioAndArea(options);
      const { sites, report } = await siteListFrom(file, options, area, { quiet: true });
      if (format)
        await writeOutput(options.out!, writeSites(networkOf(scenario, area, sites), format));
      if (options.rows) await writeOutput(options.rows, remarksCsv(report.remarks, t));
      const columns = Object.entries(report.columns).map(
        ([role, column]) =>
          `${role}: ${column ? printable(report.headers[column - 1] || `column ${column}`) : 'none'}`,
      );
      const sectorColumns = Object.entries(report.sectors?.headers ?? {}).map(
        ([field, headers]) => `${field}: ${printable(headers.join(' / '))}`,
      );
      print(options, report, () => [
        [
          `${report.format}, ${printable(report.crs)}`,
          columns.join(', '),
          ...(report.sectors ? [`Of sectors, ${sectorColumns.join(', ')}`] : []),
          importSummary(t, report),
        ].join('\n'),
      ]);
    },
  );
