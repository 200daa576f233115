// The first-term loss of a smooth sphere, over land.
import {
  above,
  add,
  all,
  choose,
  div,
  exp2,
  LG_2,
  log2,
  max,
  mul,
  mulAdd,
  scale,
  sqrt,
  sub,
} from './lanes';
import { admittanceFactor, distanceFactor, heightFactor } from './radio';

/** G of (34), before its lower limit. */
function heightGainDb(b: v128): v128 {
  const high = above(b, all(2));
  const shifted = sub(b, all(1.1));
  const octaves = log2(choose(high, shifted, mulAdd(scale(b, 0.1), mul(b, b), b)));
  const highDb = mulAdd(sqrt(shifted), all(17.6), mulAdd(octaves, all(-5 * LG_2), all(-8)));
  return choose(high, highDb, scale(octaves, 20 * LG_2));
}

/** (29) to (36), for antennas `t` and `r` above a sphere of the given radius. */
export function firstTermDb(distanceKm: v128, t: v128, r: v128, sphereKm: v128): v128 {
  const octaves = scale(log2(sphereKm), -1 / 3.0);
  const inverseRoot = exp2(octaves);
  const k = mul(admittanceFactor, inverseRoot);
  const kk = mul(k, k);
  const beta = div(
    mulAdd(kk, mulAdd(kk, all(0.67), all(1.6)), all(1)),
    mulAdd(kk, mulAdd(kk, all(1.53), all(4.5)), all(1)),
  );
  const x = mul(mul(beta, distanceKm), mul(distanceFactor, mul(inverseRoot, inverseRoot)));
  const xOctaves = log2(x);
  const nearDb = mulAdd(exp2(scale(xOctaves, 1.425)), all(-5.6488), scale(xOctaves, -20 * LG_2));
  const farDb = mulAdd(x, all(-17.6), mulAdd(xOctaves, all(10 * LG_2), all(11)));
  const perMetre = mul(mul(beta, beta), mul(heightFactor, inverseRoot));
  const leastDb = mulAdd(log2(k), all(20 * LG_2), all(2));
  const gainsDb = add(
    max(leastDb, heightGainDb(mul(perMetre, t))),
    max(leastDb, heightGainDb(mul(perMetre, r))),
  );
  return f32x4.neg(add(choose(above(all(1.6), x), nearDb, farDb), gainsDb));
}
