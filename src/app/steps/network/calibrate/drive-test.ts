// The drive test in hand. It lasts until a reload; only the scenario that it tunes is saved.
import { useEffect } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Scenario } from '../../../../plan/scenario.ts';
import { run, useEngine } from '../../../engine/client.ts';
import { INPUTS, USUAL_INPUTS } from '../../../engine/inputs.ts';
import type { FitAnswer, FitRequest, Upload } from '../../../engine/jobs/calibration.ts';
import { changeScenario } from '../../../state/plan.ts';
import {
  focusOn,
  getState,
  isCancellation,
  messageOf,
  setView,
  useScenario,
  useStore,
} from '../../../state/store.ts';
import { boundsOf } from '../../../../geo/bounds.ts';

// Typing a column's name asks nothing until it pauses.
const SETTLE_MS = 250;

interface DriveTest {
  request?: FitRequest | undefined;
  isMadeUp?: boolean;
  answer?: FitAnswer | undefined;
  /** What the answer belongs to: the request, the scenario and the engine's inputs. */
  asked: unknown[];
  /** While the tuned scenario is in use, the fit stays that of the one before it. */
  adopted?: { tuned: Scenario; before: Scenario } | undefined;
}

export const useDriveTest = create<DriveTest>(() => ({ asked: [] }));

let lastId = 0;
export const uploadOf = (files: File[]): Upload => ({ id: ++lastId, files });

export function openMeasurements(file: File, { isMadeUp = false } = {}): void {
  const request = { measurements: uploadOf([file]), reading: {}, survey: {} };
  useDriveTest.setState({ request, isMadeUp, asked: [] }, true);
  setView({ tab: 'calibrate', overlay: null });
}

export const closeMeasurements = () => useDriveTest.setState({ asked: [] }, true);

export function amend(changes: Partial<FitRequest>): void {
  useDriveTest.setState(({ request }) => ({ request: request && { ...request, ...changes } }));
}

export async function openMadeUpDriveTest(): Promise<void> {
  await (await import('../../land/terrain/example.ts')).openExample();
  const { areaId, terrains } = getState().work;
  if (areaId === 'own' && terrains.own?.origin === 'example')
    openMeasurements(await run('calibration.example', []), { isMadeUp: true });
}

export function adopt(tuned: Scenario, before: Scenario): void {
  changeScenario(tuned);
  useDriveTest.setState({ adopted: { tuned, before } });
}

function show(answer: FitAnswer, asked: unknown[]): void {
  const residuals = answer.result?.residuals;
  if (residuals && !useDriveTest.getState().answer?.result)
    focusOn(boundsOf([residuals.flatMap(({ lon, lat }) => [lon, lat])]));
  useDriveTest.setState({ answer, asked });
}

/** Fits anew whenever the request or the work changes. */
export function useFit() {
  const [scenario, { request, answer, asked, adopted }] = [useScenario(), useDriveTest()];
  const before = adopted?.tuned === scenario ? adopted.before : scenario;
  const epoch = useEngine((engine) => engine.epoch);
  const wanted = useStore(
    useShallow((state): unknown[] => [
      request,
      before,
      epoch,
      ...USUAL_INPUTS.map((name) => INPUTS[name](state)),
    ]),
  );
  const stale = wanted.some((part, index) => part !== asked[index]);
  useEffect(() => {
    if (!request || !stale) return undefined;
    const outdated = new AbortController();
    const timer = setTimeout(() => {
      run('calibration.fit', [before, request], outdated.signal).then(
        (next) => show(next, wanted),
        (error) =>
          isCancellation(error) ||
          show({ question: { detail: messageOf(error), field: undefined }, bands: [] }, wanted),
      );
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [request, before, wanted, stale]);
  return { answer, stale, before, isAdopted: before !== scenario };
}
