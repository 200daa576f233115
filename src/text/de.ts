// German, by the English text. Each part is in alphabetical order, and a test keeps them complete.
import * as parts from './de/index.ts';

export const germanParts: Record<string, string>[] = Object.values(parts);

export const german: Record<string, string> = Object.assign({}, ...germanParts);
