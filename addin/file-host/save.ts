import { InputError } from '../../engine/input-error';
import { fill, type Message } from '../../engine/message';
import { documentHtml } from '../../workbook/documents/html';
import { miDocument } from '../../workbook/documents/mi';
import type { PrintDocument } from '../../workbook/documents/document';
import { writeNewWorkbook } from '../../workbook/files/new-workbook';
import { saveAs } from '../../workbook/files/save-as';
import { Run } from '../../workbook/results/run';
import { runInSlices } from '../../workbook/results/run-in-slices';
import { currentBook } from '../pane/session/book';
import { writeResults } from '../pane/session/check';
import { offerDownload } from '../pane/session/download';
import type { JobRun } from '../pane/session/jobs';
import { session } from '../pane/session/state';
import { currentTables } from '../pane/session/tables';
import type { FileHost } from './file-host';

const WORDS = {
  orders: { en: 'orders', zh: '订单' },
  results: { en: 'results', zh: '结果' },
  saved: { en: 'The file was saved. {warnings}', zh: '文件已保存。{warnings}' },
  tooMany: {
    en: 'One page can take the MIs of {most} orders, and there are {count}. Download them singly under Order, or split the file.',
    zh: '一个页面最多容纳 {most} 条订单的 MI，现有 {count} 条。请在“订单”中逐条下载，或拆分文件。',
  },
};
/** Past this, the page would be too large to open. */
const MOST_MIS = 2000;

/** For use inside a job. */
export async function download(what: 'workbook' | 'csv' | 'mis', host: FileHost, job: JobRun): Promise<void> {
  const { lang } = session.state;
  const file = host.source?.file;
  const [, stem, own = ''] = /^(.*?)(\.[^.]*)?$/s.exec(file?.name ?? WORDS.orders[lang]) ?? [];
  if (what === 'mis') return offerDownload(`${stem}-MI.html`, await allMis(job));
  await writeResults(() => ({}), job);
  const extension =
    what === 'csv' ? (/^\.(tsv|txt)$/i.test(own) ? own : '.csv') : /^\.xlsm$/i.test(own) ? own : '.xlsx';
  const name = `${stem}-${WORDS.results[lang]}${extension}`;
  const warnings: Message[] = [];
  const changes = { ...host.changes, onWarning: (warning: Message) => warnings.push(warning) };
  offerDownload(name, await (file ? saveAs(name, file, changes) : writeNewWorkbook(changes.newSheets)));
  // Unlike a notice, this stays until it has been read.
  if (warnings.length) session.set({ failure: { message: fill(WORDS.saved, { warnings }) } });
}

async function allMis({ signal, onProgress }: JobRun): Promise<string> {
  const { lang } = session.state;
  const documents: PrintDocument[] = [];
  const run = new Run(await currentBook(), await currentTables(), {
    lang,
    write: false,
    overrides: true,
    onResult: (result) => documents.push(miDocument(result, lang)),
  });
  if (run.total > MOST_MIS)
    throw new InputError('too-many-orders', fill(WORDS.tooMany, { most: MOST_MIS, count: run.total }));
  await runInSlices(run, { signal, onSlice: onProgress });
  return documentHtml(documents, lang);
}
