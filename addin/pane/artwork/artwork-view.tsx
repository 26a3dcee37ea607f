import { useSyncExternalStore } from 'react';
import { Boundary } from '../parts/boundary';
import { FileDrop } from '../parts/file-drop';
import { useLayout } from '../parts/layout';
import { useSay, useTables } from '../use-session';
import { artwork, openArtwork } from './artwork-store';
import { MeasuredBoard } from './measured-board';

const WORDS = {
  drop: { en: 'Drop a Gerber zip, or the Gerber and drill files', zh: '拖入 Gerber 压缩包，或 Gerber 和钻孔文件' },
  another: { en: 'Drop another board', zh: '拖入另一块板' },
  about: {
    en: 'Fabsheet measures the layers, size, least trace and space, rings and holes, and fills the order row. The files stay on this computer.',
    zh: 'Fabsheet 会测量层数、尺寸、最小线宽线距、焊环和孔，并填入订单行。文件不会离开本机。',
  },
};

export function ArtworkView() {
  const [say, layout, tables] = [useSay(), useLayout(), useTables()];
  const { measured, progress } = useSyncExternalStore(artwork.subscribe, () => artwork.state);
  return (
    <div className={layout.stack}>
      <Boundary resetKey={measured}>
        {measured && tables && <MeasuredBoard measured={measured} tables={tables} />}
      </Boundary>
      <FileDrop prompt={measured ? WORDS.another : WORDS.drop} multiple onFiles={(files) => void openArtwork(files)} />
      {!measured && (
        <p className={layout.quiet}>
          {say(progress ? [progress.stage, ...(progress.file ? [progress.file] : [])] : WORDS.about)}
        </p>
      )}
    </div>
  );
}
