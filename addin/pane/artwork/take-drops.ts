import { session } from '../session/state';

const ARTWORK_NAME = /\.(zip|rar|7z|gbr|gbrjob|gtl|gbl|drl)$/i;

function take(event: DragEvent): void {
  const files = Array.from(event.dataTransfer?.files ?? []);
  const [first, ...others] = files;
  const isMeant = session.state.view === 'artwork' || files.some(({ name }) => ARTWORK_NAME.test(name));
  if (!first || !isMeant || event.defaultPrevented) return;
  event.preventDefault();
  void import('./artwork-store').then(({ openArtwork }) => openArtwork([first, ...others]));
}

/** From now on, artwork that is dropped anywhere but on another drop zone is measured. It may be called twice. */
export function takeArtworkDrops(): void {
  document.addEventListener('drop', take);
}
