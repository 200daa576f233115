import { ClassTable } from './ClassTable.tsx';
import { NextSteps } from './NextSteps.tsx';
import { PresetSwitch } from './PresetSwitch.tsx';
import { Total } from './Total.tsx';

export default function Plan() {
  return (
    <>
      <PresetSwitch />
      <Total />
      <NextSteps />
      <ClassTable />
    </>
  );
}
