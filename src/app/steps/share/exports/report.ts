import { run } from '../../../engine/client.ts';
import type { Export, ExportFile } from './export.ts';

export const reportExport: Export = ({ t, scenario }) => {
  const file = (text: string, extension: 'html' | 'xlsx'): ExportFile => ({
    text,
    primary: extension === 'html',
    nameParts: ['report'],
    extension,
    make: () => run('export.report', [scenario, extension, t.language]),
  });
  return {
    title: t('Report'),
    hint: t('One file that prints on A4, or every table as a workbook.'),
    files: [file(t('HTML report'), 'html'), file(t('XLSX workbook'), 'xlsx')],
  };
};
