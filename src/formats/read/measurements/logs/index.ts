import { cellMapper } from './cellmapper.ts';
import { gNetTrack } from './gnettrack.ts';
import type { Log } from './log.ts';
import { nemo } from './nemo.ts';
import { ofcom } from './ofcom.ts';
import { openCellId } from './opencellid.ts';

export const LOGS: Log[] = [nemo, gNetTrack, openCellId, cellMapper, ofcom];
