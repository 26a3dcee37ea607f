import type { NewSheet } from '../workbook/grid';

const HEADINGS = [
  ...['Order', 'Customer', 'Quantity', 'Material', 'Layers', 'Thickness (mm)', 'Length (mm)', 'Width (mm)'],
  ...['Outer base copper', 'Inner copper', 'Hole copper (um)', 'Finish', 'Outer trace (mm)', 'Outer space (mm)'],
  ...['Inner trace (mm)', 'Inner space (mm)', 'Holes', 'Profiling', 'Features'],
];

/** The Park–Miller generator: the same book on every run. */
function seededRandom(): () => number {
  let state = 20_261_220;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Orders that all differ in size and hole list, so that no cache can answer for another. Nearly all get a price. */
export function orderBook(orders: number): NewSheet {
  const random = seededRandom();
  const pick = <Item>(...items: Item[]) => items[Math.floor(random() * items.length)] ?? null;
  const between = (least: number, most: number, decimals = 0) =>
    Number((least + random() * (most - least)).toFixed(decimals));
  const order = (index: number) => {
    const layers = pick(2, 2, 2, 4, 4, 6, 8);
    const inner = <Value>(value: Value) => (layers === 2 ? null : value);
    const holes = [
      `${pick(0.3, 0.4, 0.5)} via pad ${pick(0.8, 0.9, 1)} qty ${between(20, 2000)}`,
      `${between(0.7, 2, 2)} PTH qty ${between(4, 200)}`,
      `${between(0.6, 1, 1)}x${between(1.2, 3, 1)} PTH qty 2`,
      `${between(2, 4, 1)} NPTH qty 4`,
    ];
    return [
      ...[`B-${index + 1}`, `Customer ${between(1, 80)}`, between(5, 20_000), 'FR4', layers, pick(1, 1.2, 1.6, 1.6, 2)],
      ...[between(20, 300, 1), between(20, 220, 1), pick('Hoz', 'Hoz', '1oz'), inner(pick('Hoz', '1oz')), pick(20, 25)],
      ...[pick('HASL', 'Lead-free HASL', 'ENIG', 'OSP'), between(0.1, 0.3, 3), between(0.1, 0.3, 3)],
      ...[inner(between(0.1, 0.3, 3)), inner(between(0.1, 0.3, 3)), holes.join('; '), 'rout'],
      pick(null, null, null, null, 'impedance', 'covered vias'),
    ];
  };
  const rows = [HEADINGS, ...Array.from({ length: orders }, (_, index) => order(index))];
  const cells = rows.flatMap((values, row) =>
    values.flatMap((value, column) => (value === null ? [] : [{ row, column, value }])),
  );
  return { name: 'Orders', cells };
}
