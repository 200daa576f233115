// The two cuts of a pattern as polar plots, in plain SVG for the command line and the app alike.
import { horizontalLossDb, signedDeg, verticalLossDb } from '../../radio/antennas/pattern.ts';
import type { Pattern } from '../../radio/antennas/pattern.ts';
import type { Translator } from '../../text/translator.ts';
import { markup, type Markup } from '../write/markup.ts';

const COLOUR = '#0072b2';
const [RADIUS, SIDE, TITLE] = [76, 222, 20];
const RINGS_DB = [0, 10, 20, 30];
const CENTRE_DB = 40;
const POINTS = 720;

interface Plot {
  title: string;
  /** Where its angle 0 points on the page, clockwise from the top. Its angles run clockwise too. */
  turnDeg: number;
  lossDb(angleDeg: number): number;
  /** At 0°, 90°, 180° and 270°. */
  labels: string[];
}

function plot({ title, turnDeg, lossDb, labels }: Plot, t: Translator, left: number): Markup {
  const radiusOf = (db: number) => RADIUS * Math.max(0, 1 - db / CENTRE_DB);
  function at(angleDeg: number, radius: number): string[] {
    const radians = ((angleDeg + turnDeg) * Math.PI) / 180;
    return [radius * Math.sin(radians), -radius * Math.cos(radians)].map((px) => px.toFixed(1));
  }
  const outline = Array.from({ length: POINTS }, (_, point) => {
    const angleDeg = (360 * point) / POINTS;
    return at(angleDeg, radiusOf(lossDb(angleDeg))).join(',');
  });
  const spokes = Array.from(
    { length: 12 },
    (_, spoke) => `M0 0L${at(30 * spoke, RADIUS).join(' ')}`,
  );
  const angles = labels.map((label, quarter) => {
    const isBeside = (90 * quarter + turnDeg) % 180 !== 0;
    const [x, y] = at(90 * quarter, RADIUS + (isBeside ? 15 : 9));
    return markup`<text x="${x}" y="${y}" dy=".35em">${label}</text>`;
  });
  const levels = RINGS_DB.slice(1).map((db) => {
    const [x, y] = at(315 - turnDeg, radiusOf(db));
    return markup`<text x="${x}" y="${y}" dy=".35em" font-size="8.5">${t.number(-db)}</text>`;
  });
  return markup`<g transform="translate(${left + SIDE / 2} ${TITLE + RADIUS + 16})">
<text y="${-RADIUS - 24}" font-weight="600" font-size="11">${title}</text>
<g fill="none" stroke="currentColor" stroke-opacity=".18">${RINGS_DB.map((db) => markup`<circle r="${radiusOf(db)}"/>`)}<path d="${spokes.join('')}"/></g>
<polygon points="${outline.join(' ')}" fill="${COLOUR}" fill-opacity=".2" stroke="${COLOUR}" stroke-width="1.5" stroke-linejoin="round"/>
${angles}${levels}</g>`;
}

/** A parametric pattern has no back half in its vertical cut; there it is as weak as it gets. */
function sideLossDb(pattern: Pattern, angleDeg: number): number {
  const depressionDeg = signedDeg(angleDeg);
  return pattern.kind === 'parametric' && Math.abs(depressionDeg) > 90
    ? pattern.frontToBackDb
    : verticalLossDb(pattern, depressionDeg);
}

/** Text and axes take the colour of the page's text. */
export function patternSvg(t: Translator, pattern: Pattern): Markup {
  const [width, height] = [2 * SIDE, TITLE + 2 * RADIUS + 52];
  const plots: Plot[] = [
    {
      title: t('Horizontal, from above'),
      turnDeg: 0,
      lossDb: (angleDeg) => horizontalLossDb(pattern, angleDeg),
      labels: ['0°', '90°', '180°', '270°'],
    },
    {
      title: t('Vertical, from the side'),
      turnDeg: 90,
      lossDb: (angleDeg) => sideLossDb(pattern, angleDeg),
      labels: ['0°', t('down'), '180°', t('up')],
    },
  ];
  const caption = t('dB against the peak of {gain} dBi', { gain: t.number(pattern.gainDbi) });
  const label = t('Pattern of {name}', { name: pattern.name });
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" aria-label="${label}" font-family="system-ui, sans-serif" font-size="10" fill="currentColor" text-anchor="middle"><title>${label}</title>
${plots.map((each, index) => plot(each, t, index * SIDE))}
<text x="${SIDE}" y="${height - 4}">${caption}</text></svg>`;
}
