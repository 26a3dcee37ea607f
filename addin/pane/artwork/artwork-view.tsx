export function ArtworkView() {
  return null;
}
