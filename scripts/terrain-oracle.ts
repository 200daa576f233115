// Reach over terrain by its definition: random places, and one plain path after the other.
import { seededRandom } from '../src/geo/random.ts';
import { link, type Network } from '../src/index.ts';

/** The share of each class's land that is in reach, from `count` places in each. */
export function sharesByLink({ scenario, area, ground, sites }: Network, count: number): number[] {
  const random = seededRandom(1812);
  function isReached(xKm: number, yKm: number): boolean {
    const to = area.plane.unproject(xKm, yKm);
    const near: { site: number; distanceKm: number }[] = [];
    sites.xKm.forEach((siteXKm, site) => {
      if (Math.abs(siteXKm - xKm) > scenario.maxRangeKm) return;
      const distanceKm = Math.hypot(siteXKm - xKm, sites.yKm[site]! - yKm);
      if (distanceKm <= scenario.maxRangeKm) near.push({ site, distanceKm });
    });
    return near
      .toSorted((a, b) => a.distanceKm - b.distanceKm)
      .some(({ site }) => {
        const options = { to, mastHeightM: sites.heightM[site] ?? undefined };
        return (
          link(scenario, area, ground!, { from: [sites.lon[site]!, sites.lat[site]!], ...options })
            .marginDb >= 0
        );
      });
  }
  return scenario.classes.map(({ id }) => {
    const shape = area.shape(id);
    const [west, south, east, north] = shape.bounds;
    let reached = 0;
    for (let drawn = 0; drawn < count;) {
      const [xKm, yKm] = [west + random() * (east - west), south + random() * (north - south)];
      if (!shape.contains(xKm, yKm)) continue;
      drawn++;
      if (isReached(xKm, yKm)) reached++;
    }
    return reached / count;
  });
}
