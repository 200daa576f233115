import { custom } from './custom.ts';
import { extendedHata } from './extended-hata.ts';
import { freeSpace } from './free-space.ts';
import { rmaLos, rmaNlos } from './rma.ts';
import { umaLos, umaNlos } from './uma.ts';

/** A model listed here appears in scenarios, the form and the command line. */
export const MODELS = {
  hata: extendedHata,
  'rma-los': rmaLos,
  'rma-nlos': rmaNlos,
  'uma-los': umaLos,
  'uma-nlos': umaNlos,
  'free-space': freeSpace,
  custom,
};

export type ModelId = keyof typeof MODELS;
