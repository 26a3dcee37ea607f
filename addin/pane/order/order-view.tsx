export function OrderView() {
  return null;
}
