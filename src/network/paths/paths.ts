// Losses from one mast to many points. Everything that traces paths goes through here.
import {
  Kernel,
  type Chart,
  type Fan,
  type KernelRadio,
  type PathBatch,
  type Surface,
} from '../../radio/p1812/kernel/kernel.ts';

/** All that a thread needs to trace paths, as plain data. */
export interface PathSetup {
  surface: Surface;
  radio: KernelRadio;
  rangeKm: number;
  /** By class. `allowedDb` is the maximum path loss less the class's offset. */
  classes: { allowedDb: number; deviceHeightM: number }[];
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

export interface Paths {
  readonly setup: PathSetup;
  readonly batch: PathBatch;
  /** Fills `batch.lossDb` for the batch's first `count` points. */
  trace(mast: PathMast, count: number): void;
  /** The loss at every cell of a patch; Infinity beyond the fan's end. */
  sweep(mast: PathMast, fan: Fan, deviceHeightM: number, patch: Patch): Float32Array;
}

const kernels = new WeakMap<Surface, Kernel>();

export function openPaths(setup: PathSetup): Paths {
  if (!kernels.has(setup.surface)) kernels.set(setup.surface, new Kernel(setup.surface));
  const kernel = kernels.get(setup.surface)!;
  function aim({ chart, heightM }: PathMast): Kernel {
    kernel.setRadio(setup.radio);
    kernel.setMast(chart, heightM);
    return kernel;
  }
  return {
    setup,
    batch: kernel.batch,
    trace: (mast, count) => aim(mast).trace(count),
    sweep: (mast, ...rest) => aim(mast).sweep(...rest),
  };
}
