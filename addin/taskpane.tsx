import { createRoot } from 'react-dom/client';
import { connectToExcel } from './excel/connect';
import { registerFunctions } from './functions/register';
import { takeArtworkDrops } from './pane/artwork/take-drops';
import { requireHost } from './pane/session/book';
import { reportFailure } from './pane/session/failures';
import { startSession } from './pane/session/start';
import { session } from './pane/session/state';
import { currentTables } from './pane/session/tables';
import { Shell } from './pane/shell/shell';

registerFunctions({
  tables: currentTables,
  lang: () => session.state.lang,
  readRows: (parts) => requireHost().readRows(parts),
});

window.addEventListener('unhandledrejection', ({ reason }) => reportFailure(reason));
// A file dropped beside its target would otherwise replace the pane.
window.addEventListener('dragover', (event) => event.preventDefault());
window.addEventListener('drop', (event) => {
  const dropped = !event.defaultPrevented && session.state.place === 'browser' && event.dataTransfer?.files[0];
  event.preventDefault();
  if (dropped) import('./file-host/file-jobs').then(({ openStrayDrop }) => openStrayDrop(dropped), reportFailure);
});
takeArtworkDrops();

const root = document.getElementById('root');
if (root) createRoot(root).render(<Shell />);

connectToExcel().then(startSession, (error: unknown) => reportFailure(error, () => location.reload()));
