import { scaleBarKm } from '../../../../geo/scale-bar.ts';
import { msg } from '../../../../text/message.ts';
import { InputError } from '../../../../text/problems.ts';
import { getState } from '../../../state/store.ts';
import { shownMaps } from '../../../map/shown-maps.ts';

const [LINE, PAD] = [18, 12];

/** The map as it is on screen, with title, legend, scale and credits drawn in. */
export async function mapPng(title: string, credits: string[]): Promise<Blob> {
  const [shown] = shownMaps;
  if (!shown) throw new InputError('bad-value', msg('There is no map to take a picture of.'));
  const [map, legend] = shown;
  const source = map.getCanvas();
  const [width, height, ratio] = [
    source.clientWidth,
    source.clientHeight,
    source.width / source.clientWidth,
  ];
  const canvas = new OffscreenCanvas(
    source.width,
    source.height + Math.round(ratio * (PAD + 14 * credits.length)),
  );
  const pen = canvas.getContext('2d')!;
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  // WebGL's picture can only be read in the frame that draws it.
  await new Promise((resolve) => {
    map.once('render', () => resolve(pen.drawImage(source, 0, 0)));
    map.triggerRepaint();
  });
  pen.scale(ratio, ratio);

  const { t } = getState();
  const kmPerPixel =
    map.unproject([0, height / 2]).distanceTo(map.unproject([100, height / 2])) / 1e5;
  const barKm = scaleBarKm(120 * kmPerPixel);
  const lines: { text: string; colour?: string; bold?: boolean }[] = [
    { text: title, bold: true },
    ...(legend
      ? [
          { text: legend.title ?? '' },
          ...legend.entries.map(([colour, text]) => ({ text, colour })),
          ...(legend.note ? [{ text: legend.note }] : []),
        ]
      : []),
    { text: `${t.number(barKm)} km` },
  ];
  pen.font = '600 12px system-ui, sans-serif';
  pen.fillRect(
    PAD,
    PAD,
    Math.max(120, ...lines.map(({ text }) => pen.measureText(text).width + LINE)) + 2 * PAD,
    LINE * lines.length + 2 * PAD,
  );
  lines.forEach(({ text, colour, bold }, index) => {
    const y = 2 * PAD + LINE * (index + 0.5);
    pen.fillStyle = colour ?? 'transparent';
    pen.fillRect(2 * PAD, y - 10, 11, 11);
    pen.fillStyle = '#1c232b';
    pen.font = `${bold ? 600 : 400} 12px system-ui, sans-serif`;
    pen.fillText(text, 2 * PAD + (colour ? LINE : 0), y);
  });
  pen.fillRect(2 * PAD, 2 * PAD + LINE * lines.length - 2, barKm / kmPerPixel, 3);
  pen.font = '10px system-ui, sans-serif';
  credits.forEach((credit, index) =>
    pen.fillText(credit, PAD, height + 14 * (index + 1), width - 2 * PAD),
  );
  return canvas.convertToBlob();
}
