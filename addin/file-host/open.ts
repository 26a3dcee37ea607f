import { fileError } from '../../workbook/files/file-error';
import { MAX_BYTES, MEGABYTE } from '../../workbook/files/limits';
import { openFile } from '../../workbook/files/open-file';
import { currentBook } from '../pane/session/book';
import type { JobRun } from '../pane/session/jobs';
import { selectCell } from '../pane/session/selection';
import { attachHost } from '../pane/session/start';
import { showView } from '../pane/session/state';
import { FileHost } from './file-host';

/** For use inside a job. */
export async function openEmptyWorkbook(): Promise<FileHost> {
  const host = new FileHost();
  await attachHost(host);
  return host;
}

/** A file that cannot be read leaves the open one as it is. For use inside a job. */
export async function openDropped(dropped: File, encoding: string | undefined, job: JobRun): Promise<void> {
  if (dropped.size > MAX_BYTES) throw fileError('file-too-large', { limit: MAX_BYTES / MEGABYTE });
  const file = openFile(dropped.name, new Uint8Array(await dropped.arrayBuffer()), { encoding });
  const host = new FileHost({ dropped, file, encoding });
  await host.listSheets();
  await attachHost(host, job);
  const [orders] = (await currentBook()).sheets;
  if (orders) await selectCell(orders.name, orders.orderRows[0] ?? 0);
  showView('book');
}
