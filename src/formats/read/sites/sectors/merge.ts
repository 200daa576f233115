// From the sectors of a site's rows to the site's own.
import type { Sector } from '../../../../network/sectors/sector.ts';
import { msg, type Message } from '../../../../text/message.ts';

/** Rows with no azimuth count only where the site has no other, and only for their equipment. */
function withoutBlanks(sectors: Sector[]): Sector[] {
  const aimed = sectors.filter(({ isSpread }) => !isSpread);
  if (aimed.length > 0) return aimed;
  return sectors
    .map(({ heightM: _heightM, name: _name, ...equipment }) => equipment)
    .filter(({ azimuthDeg: _azimuthDeg, isSpread: _isSpread, ...rest }) => Object.keys(rest).length)
    .slice(0, 1);
}

/** Rows that say the same are one sector. Sectors that all hang at the site's height follow it. */
export function mergeSectors(rows: Sector[], siteHeightM: number | null): Sector[] {
  const given = withoutBlanks(rows);
  const sectors = given.every(({ heightM = siteHeightM }) => heightM === siteHeightM)
    ? given.map(({ heightM: _heightM, ...sector }) => sector)
    : given;
  return [...new Map(sectors.map((sector) => [JSON.stringify(sector), sector])).values()];
}

/** Lists of several bands or operators have several sectors to one direction. */
export function overlapNotes(sites: Sector[][]): Message[] {
  const count = sites.filter(
    (sectors) => new Set(sectors.map(({ azimuthDeg }) => azimuthDeg)).size < sectors.length,
  ).length;
  const note = msg(
    'Sites with several sectors in one direction: {count}. All sectors count as on one carrier; for interference, keep only the rows of one band and operator.',
    { count },
  );
  return count > 0 ? [note] : [];
}
