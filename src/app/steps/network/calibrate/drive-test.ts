// The drive test in hand. Logs hold device identifiers, so only the scenario that it tunes is ever stored.
import { useEffect } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { encodeScenario } from '../../../../formats/link.ts';
import { boundsOf, overlaps } from '../../../../geo/bounds.ts';
import type { Scenario } from '../../../../plan/scenario.ts';
import { run, useEngine } from '../../../engine/client.ts';
import { INPUTS, USUAL_INPUTS } from '../../../engine/inputs.ts';
import type { FitAnswer, FitRequest, Upload } from '../../../engine/jobs/calibration.ts';
import { changeScenario, useSummary } from '../../../state/plan.ts';
import {
  focusOn,
  getState,
  isCancellation,
  messageOf,
  setView,
  useScenario,
  useStore,
} from '../../../state/store.ts';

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

const boundsIn = ({ result }: Partial<FitAnswer> = {}) =>
  result && boundsOf([result.residuals.flatMap(({ lon, lat }) => [lon, lat])]);

function show(answer: FitAnswer, asked: unknown[]): void {
  const bounds = boundsIn(answer);
  if (bounds && !useDriveTest.getState().answer?.result) focusOn(bounds);
  useDriveTest.setState({ answer, asked });
}

/** The map visits a drive test far from the area for as long as it is shown, and then comes home. */
export function useVisit(): void {
  const home = useSummary()?.boundsDegrees;
  const isAway = useDriveTest(({ answer }) => {
    const bounds = boundsIn(answer);
    return !!bounds && !!home && !overlaps(bounds, home);
  });
  useEffect(() => {
    if (!isAway) return undefined;
    focusOn(boundsIn(useDriveTest.getState().answer)!);
    return () => setView({ camera: null });
  }, [isAway]);
}

// After the browser's Back, the scenario comes from the link, and is another object.
const isSame = (a: Scenario, b: Scenario) => a === b || encodeScenario(a) === encodeScenario(b);

/** Fits anew whenever the request or the work changes. */
export function useFit() {
  const [scenario, { request, answer, asked, adopted }] = [useScenario(), useDriveTest()];
  const before = adopted && isSame(adopted.tuned, scenario) ? adopted.before : scenario;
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
