import { createRoot } from 'react-dom/client';
import { connectToExcel } from './excel/connect';

async function start(): Promise<void> {
  const host = await connectToExcel();
  const root = document.getElementById('root');
  if (root) createRoot(root).render(<main lang={host?.displayLanguage}>Fabsheet</main>);
}

void start();
