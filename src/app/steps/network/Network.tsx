import { ReachSummary } from './reach/ReachSummary.tsx';
import { SiteEditor } from './sites/SiteEditor.tsx';
import { SiteListDropZone, Sites } from './sites/Sites.tsx';
import { useStore } from '../../state/store.ts';

export default function Network() {
  const hasLists = useStore(({ work }) => work.lists.length > 0);
  return (
    <>
      <Sites />
      <SiteEditor />
      <ReachSummary />
      {!hasLists && <SiteListDropZone />}
    </>
  );
}
