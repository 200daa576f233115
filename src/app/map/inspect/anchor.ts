// The side of its point on which the popup hides least of a path.
import type { Map as MapLibre, PositionAnchor } from 'maplibre-gl';
import type { Point } from '../../../geo/bounds.ts';

/** Where the point is on the popup, as shares of its width and height. */
const ANCHORS: [PositionAnchor, number, number][] = [
  ['bottom', 0.5, 1],
  ['top', 0.5, 0],
  ['left', 0, 0.5],
  ['right', 1, 0.5],
  ['bottom-left', 0, 1],
  ['bottom-right', 1, 1],
  ['top-left', 0, 0],
  ['top-right', 1, 0],
];
const PATH_SHARES = [0.25, 0.5, 0.75, 1];
// For each quarter of the path, as a share of the popup. Cutting off the popup is nearly always worse.
const COST_OF_PATH = 0.002;

function sharedArea(a: DOMRect, b: DOMRect): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(0, width) * Math.max(0, height);
}

export function anchorClearOf(
  map: MapLibre,
  popup: Element,
  spot: Point,
  far: Point,
): PositionAnchor {
  const view = map.getContainer().getBoundingClientRect();
  const cards = [...map.getContainer().parentElement!.querySelectorAll('.docked')];
  const { width, height } = popup.getBoundingClientRect();
  const [start, end] = [map.project(spot), map.project(far)];
  const path = PATH_SHARES.map((share) => start.add(end.sub(start).mult(share))).map(
    ({ x, y }) => new DOMRect(view.x + x - 1, view.y + y - 1, 2, 2),
  );
  const costs = ANCHORS.map(([, across, down]) => {
    const box = new DOMRect(
      view.x + start.x - across * width,
      view.y + start.y - down * height,
      width,
      height,
    );
    const free = cards.reduce(
      (area, card) => area - sharedArea(box, card.getBoundingClientRect()),
      sharedArea(box, view),
    );
    const hidden = path.filter((part) => sharedArea(box, part) > 0).length;
    // Rounded, so that equal places keep their order.
    return Math.round(1000 * (COST_OF_PATH * hidden - free / (width * height)));
  });
  return ANCHORS[costs.indexOf(Math.min(...costs))]![0];
}
