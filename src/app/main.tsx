import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { loadBackdrop } from './state/backdrop.ts';
import { keepImports, restoreImports } from './state/imports.ts';
import { startNavigation } from './state/navigation.ts';
import { loadPreferences } from './state/preferences.ts';
import { act } from './state/store.ts';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/steps.css';
import './styles/tables.css';

await Promise.all([act(loadPreferences), act(restoreImports)]);
startNavigation();
keepImports();
createRoot(document.getElementById('root')!).render(<App />);
void loadBackdrop();
