import { expose } from 'comlink';
import type { NamedSites } from '../../formats/project.ts';
import { areaJobs } from './area-jobs.ts';
import './errors.ts';
import { exportJobs } from './export-jobs.ts';
import { gridJobs } from './grid-jobs.ts';
import { reachJobs } from './reach-jobs.ts';
import { openArea, workspace } from './workspace.ts';

const jobs = {
  openArea,
  openList: (list: NamedSites | undefined) => void (workspace().list = list),
  ...areaJobs,
  ...gridJobs,
  ...reachJobs,
  ...exportJobs,
};

export type Jobs = typeof jobs;
expose(jobs);
