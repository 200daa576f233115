import { msg } from '../../../../text/message.ts';
import { outlineOf, type FileKind } from '../../../drop/kind.ts';
import { getState } from '../../../state/store.ts';
import { openRoutes } from './route-file.ts';

export const routesKind: FileKind = {
  name: msg('Routes, to count reach along'),
  async claim(dropped) {
    const { shapes, names } = await outlineOf(dropped);
    // The first rows of a table are among its names.
    if (names.some((cell) => /^(SRID=\d+;)?(multi)?linestring\b.*\(/i.test(cell))) return 'sure';
    const { tab } = getState().view;
    return shapes.includes('lines') && tab !== 'backdrop' && (tab === 'routes' ? 'sure' : 'maybe');
  },
  open: ({ file }) => openRoutes(file),
};
