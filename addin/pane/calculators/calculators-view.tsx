export function CalculatorsView() {
  return null;
}
