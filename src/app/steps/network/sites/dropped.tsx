import { msg } from '../../../../text/message.ts';
import { outlineOf, type FileKind } from '../../../drop/kind.ts';
import { showDialog } from '../../../state/store.ts';
import { namesPopulation } from '../../land/area/dropped.ts';
import { namesLevels } from '../calibrate/dropped.ts';
import ImportDialog from './ImportDialog.tsx';

export const siteListKind: FileKind = {
  name: msg('Sites'),
  async claim(dropped) {
    const { shapes, names } = await outlineOf(dropped);
    return (
      shapes.includes('points') && (namesPopulation(names) || namesLevels(names) ? 'maybe' : 'sure')
    );
  },
  open: ({ file }) => showDialog(<ImportDialog file={file} />),
};
