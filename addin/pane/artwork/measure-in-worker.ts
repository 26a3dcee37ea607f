import { ARTWORK_LIMITS, isBystander, refuseOver } from '../../../engine/artwork/archive/limits';
import type { LayerCorrections } from '../../../engine/artwork/layers/layer';
import type { ArtworkFile, Progress } from '../../../engine/artwork/measure-artwork';
import type { Measurement } from '../../../engine/artwork/measurement';
import { InputError } from '../../../engine/input-error';
import { fill } from '../../../engine/message';
import type { MeasureReport, MeasureRequest } from './measure-worker';

const WORDS = {
  unreadable: {
    en: '{name} cannot be read. If it is a folder, zip it or choose the files inside it.',
    zh: '无法读取 {name}。如果是文件夹，请先压缩为 zip，或选择其中的文件。',
  },
  noWorker: {
    en: 'The measuring program could not be started. Check the connection to Fabsheet’s address and try again.',
    zh: '无法启动测量程序。请检查与 Fabsheet 所在地址的连接后重试。',
  },
};

/** Refuses by the stated sizes, before anything is read into memory. */
export async function readArtworkFiles(files: readonly File[]): Promise<ArtworkFile[]> {
  const wanted = files.filter(({ name }) => !isBystander(name));
  refuseOver('too-many-files', wanted.length, ARTWORK_LIMITS.files);
  const bytes = wanted.reduce((sum, { size }) => sum + size, 0);
  refuseOver('artwork-too-large', bytes, ARTWORK_LIMITS.unpackedBytes);
  return Promise.all(wanted.map(readFile));
}

async function readFile(file: File): Promise<ArtworkFile> {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError('unreadable-file', fill(WORDS.unreadable, { name: file.name }));
  }
}

/** The signal ends the worker at once, wherever it is, and rejects with its reason. */
export function measureInWorker(
  files: readonly ArtworkFile[],
  corrections: LayerCorrections,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (progress: Progress) => void },
): Promise<Measurement> {
  signal.throwIfAborted();
  const worker = new Worker(/* webpackChunkName: "measure-worker" */ new URL('./measure-worker.ts', import.meta.url));
  return new Promise<Measurement>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new InputError('no-worker', WORDS.noWorker));
    };
    worker.onmessage = ({ data }: MessageEvent<MeasureReport>) => {
      if (data.kind === 'progress') onProgress(data.progress);
      else if (data.kind === 'measured') resolve(data.measurement);
      else reject(data.kind === 'refused' ? new InputError(data.code, data.reason) : new Error(data.cause));
    };
    worker.postMessage({ files, corrections } satisfies MeasureRequest);
  }).finally(() => worker.terminate());
}
