// Circular arcs, as cadastres and road registers have them, turned into short straight pieces.
import type { Position } from 'geojson';

/** A chord over this angle misses its arc by 0.015 % of the radius. */
const STEP_RAD = (2 * Math.PI) / 180;
const TURN_RAD = 2 * Math.PI;
/** Three points that bend less than this lie on a line. */
const STRAIGHT = 1e-9;

/** From `start` through `middle` to `end`, without `start`. An arc that ends where it starts is a circle. */
function arc(start: Position, middle: Position, end: Position): Position[] {
  const [x, y] = start as [number, number];
  const [mx, my, ex, ey] = [middle[0]! - x, middle[1]! - y, end[0]! - x, end[1]! - y];
  const [toMiddle, toEnd, cross] = [mx * mx + my * my, ex * ex + ey * ey, mx * ey - my * ex];
  const isCircle = toEnd === 0;
  if (!isCircle && !(Math.abs(cross) > STRAIGHT * toEnd)) return [middle, end];
  const [cx, cy] = isCircle
    ? [mx / 2, my / 2]
    : [(ey * toMiddle - my * toEnd) / (2 * cross), (mx * toEnd - ex * toMiddle) / (2 * cross)];
  const [fromRad, radius, sense] = [Math.atan2(-cy, -cx), Math.hypot(cx, cy), cross < 0 ? -1 : 1];
  const sweepRad = isCircle
    ? TURN_RAD
    : (sense * (Math.atan2(ey - cy, ex - cx) - fromRad) + TURN_RAD) % TURN_RAD;
  const steps = Math.ceil(sweepRad / STEP_RAD);
  const between = Array.from({ length: steps - 1 }, (_, step) => {
    const angleRad = fromRad + (sense * sweepRad * (step + 1)) / steps;
    return [x + cx + radius * Math.cos(angleRad), y + cy + radius * Math.sin(angleRad)];
  });
  return [...between, end];
}

/** Each arc of a circular string starts where the last one ended. */
export function alongArcs(points: Position[]): Position[] {
  return points.flatMap((point, at) => {
    if (at === 0) return [point];
    return at % 2 ? [] : arc(points[at - 2]!, points[at - 1]!, point);
  });
}
