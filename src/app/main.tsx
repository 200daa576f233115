import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { keepImports, loadImports } from './state/imports.ts';
import { startNavigation } from './state/navigation.ts';
import { loadPreferences } from './state/preferences.ts';
import { act, setState } from './state/store.ts';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/tables.css';

await Promise.all([
  act(loadPreferences),
  act(async () => {
    const imports = await loadImports();
    setState(({ work }) => ({ work: { ...work, ...imports } }));
  }),
]);
startNavigation();
keepImports();
createRoot(document.getElementById('root')!).render(<App />);
