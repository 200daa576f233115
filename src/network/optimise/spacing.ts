interface Place {
  xKm: number;
  yKm: number;
}

/** The sites that stand, so that no other comes nearer to one than the least distance. */
export class Spacing {
  readonly #leastKm: number;
  /** By square of that side. */
  readonly #squares = new Map<number, Place[]>();

  constructor(leastKm: number, sites: Place[] = []) {
    this.#leastKm = leastKm;
    for (const site of sites) this.add(site);
  }

  #keyOf({ xKm, yKm }: Place, east = 0, north = 0): number {
    const square = (km: number) => Math.floor(km / this.#leastKm);
    return (square(xKm) + east) * 2 ** 26 + square(yKm) + north;
  }

  add(site: Place): void {
    if (this.#leastKm === 0) return;
    const key = this.#keyOf(site);
    if (!this.#squares.has(key)) this.#squares.set(key, []);
    this.#squares.get(key)!.push(site);
  }

  remove(site: Place): void {
    if (this.#leastKm === 0) return;
    const sites = this.#squares.get(this.#keyOf(site))!;
    sites.splice(sites.indexOf(site), 1);
  }

  hasRoomFor(site: Place): boolean {
    if (this.#leastKm === 0) return true;
    for (let east = -1; east <= 1; east++) {
      for (let north = -1; north <= 1; north++) {
        for (const { xKm, yKm } of this.#squares.get(this.#keyOf(site, east, north)) ?? [])
          if (Math.hypot(xKm - site.xKm, yKm - site.yKm) < this.#leastKm) return false;
      }
    }
    return true;
  }

  /** Adds the site if there is room for it. */
  take(site: Place): boolean {
    const hasRoom = this.hasRoomFor(site);
    if (hasRoom) this.add(site);
    return hasRoom;
  }
}
