export function QuickCheckView() {
  return null;
}
