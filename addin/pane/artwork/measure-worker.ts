import type { LayerCorrections } from '../../../engine/artwork/layers/layer';
import {
  type ArtworkFile,
  measureArtwork,
  type Progress,
  unpackArtwork,
} from '../../../engine/artwork/measure-artwork';
import type { Measurement } from '../../../engine/artwork/measurement';
import { InputError } from '../../../engine/input-error';
import { type Message, say } from '../../../engine/message';

export interface MeasureRequest {
  readonly files: readonly ArtworkFile[];
  readonly corrections: LayerCorrections;
}

export type MeasureReport =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'measured'; readonly measurement: Measurement }
  | { readonly kind: 'refused'; readonly code: string; readonly reason: Message }
  | { readonly kind: 'failed'; readonly cause: string };

const report = (message: MeasureReport) => self.postMessage(message);

/** A lone archive is the package itself, so its name is no part of the files' names. */
function opened(files: readonly ArtworkFile[]): readonly ArtworkFile[] {
  const [only, other] = files;
  return only && !other && /\.(zip|rar|7z)$/i.test(only.name) ? unpackArtwork(only.bytes) : files;
}

self.onmessage = ({ data: { files, corrections } }: MessageEvent<MeasureRequest>) => {
  try {
    const onProgress = (progress: Progress) => report({ kind: 'progress', progress });
    report({ kind: 'measured', measurement: measureArtwork(opened(files), { corrections, onProgress }) });
  } catch (error) {
    if (!(error instanceof InputError)) return report({ kind: 'failed', cause: String(error) });
    // Said here, because a Decimal among its blanks could not be posted.
    report({ kind: 'refused', code: error.code, reason: { en: say(error.reason, 'en'), zh: say(error.reason, 'zh') } });
  }
};
