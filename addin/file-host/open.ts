import { attachHost } from '../pane/session/start';
import { FileHost } from './file-host';

/** For use inside a job. */
export async function openEmptyWorkbook(): Promise<FileHost> {
  const host = new FileHost([]);
  await attachHost(host);
  return host;
}
