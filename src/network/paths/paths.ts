// Losses from one mast to many points. Everything that traces paths goes through here.
import {
  Kernel,
  type Chart,
  type Fan,
  type KernelRadio,
  type PathBatch,
  type Surface,
} from '../../radio/p1812/kernel/kernel.ts';
import { FlatLosses, type FlatEarth } from './flat-earth.ts';

/** All that a thread needs to trace paths, as plain data. */
export interface PathSetup {
  surface: Surface | FlatEarth;
  radio: KernelRadio;
  rangeKm: number;
  classes: PathClass[];
}

export interface PathClass {
  /** The maximum path loss less `offsetDb`, which is not in a traced loss. */
  allowedDb: number;
  offsetDb: number;
  deviceHeightM: number;
}

/** A mast on known ground. */
export interface PathMast {
  xKm: number;
  yKm: number;
  heightM: number;
  /** From km east and north of it to the surface's posts. */
  chart: Chart;
}

/** Cells near a mast. `chart` leads from their column and row to km east and north of it. */
export interface Patch {
  chart: Chart;
  width: number;
  height: number;
}

/** A flat earth's loss depends on each point's class. The kernel's does not. */
export type PointBatch = PathBatch & { classIndex: Int8Array };

export interface Paths {
  readonly setup: PathSetup;
  readonly batch: PointBatch;
  /** Fills `batch.lossDb` for the batch's first `count` points. */
  trace(mast: PathMast, count: number): void;
  /** The loss at every cell of a patch; Infinity beyond the fan's end. A flat earth has none. */
  sweep?(mast: PathMast, fan: Fan, deviceHeightM: number, patch: Patch): Float32Array;
}

export const isFlat = (surface: Surface | FlatEarth): surface is FlatEarth => 'models' in surface;

const kernels = new WeakMap<Surface, { kernel: Kernel; batch: PointBatch }>();
const tables = new WeakMap<FlatEarth, FlatLosses>();

export function openPaths(setup: PathSetup): Paths {
  const { surface } = setup;
  return isFlat(surface) ? flatPaths(setup, surface) : groundPaths(setup, surface);
}

function flatPaths(setup: PathSetup, earth: FlatEarth): Paths {
  if (!tables.has(earth)) tables.set(earth, new FlatLosses(earth));
  const losses = tables.get(earth)!;
  return {
    setup,
    batch: losses.batch,
    trace: ({ heightM }, count) => losses.trace(heightM, count),
  };
}

function groundPaths(setup: PathSetup, surface: Surface): Paths {
  if (!kernels.has(surface)) {
    const kernel = new Kernel(surface);
    const classIndex = new Int8Array(kernel.batch.capacity);
    kernels.set(surface, { kernel, batch: { ...kernel.batch, classIndex } });
  }
  const { kernel, batch } = kernels.get(surface)!;
  function aim({ chart, heightM }: PathMast): Kernel {
    kernel.setRadio(setup.radio);
    kernel.setMast(chart, heightM);
    return kernel;
  }
  return {
    setup,
    batch,
    trace: (mast, count) => aim(mast).trace(count),
    sweep: (mast, ...rest) => aim(mast).sweep(...rest),
  };
}
