import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from 'playwright-core';

export const ORDERS = [
  [
    'Order',
    'Quantity',
    'Material',
    'Layers',
    'Thickness (mm)',
    'Length (mm)',
    'Width (mm)',
    'Outer finished copper',
    'Finish',
    'Outer trace (mil)',
    'Outer space (mm)',
    'Min hole (mm)',
  ],
  ['A-1', 100, 'FR4', 2, 1.6, 100, 80, '1oz', 'HASL', 8, 0.2, 0.4],
  ['A-2', 200, 'FR4', 2, 1.6, 50, 32, '2oz', 'ENIG', 10, 0.18, 0.3],
];

/** By its place, so that it serves in both languages. */
const TABS = { quick: 2, tables: 3, artwork: 4, calculators: 5 };

export async function showView(page: Page, view: keyof typeof TABS): Promise<Locator> {
  await page.getByRole('tab').nth(TABS[view]).click();
  return page.getByRole('tabpanel');
}

export const press = (within: Page | Locator, name: string | RegExp) => within.getByRole('button', { name }).click();

export const sees = (within: Page | Locator, text: string | RegExp) =>
  within.getByText(text).filter({ visible: true }).first().waitFor();

export async function fillIn(view: Locator, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const control = view.getByLabel(label, { exact: true });
    if ((await control.evaluate(({ tagName }) => tagName)) === 'SELECT') await control.selectOption(value);
    else await control.fill(value);
  }
}

export const chooseFile = (view: Locator, name: string, buffer: Uint8Array) =>
  view.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(buffer) });

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/** No serious axe-core finding, and nothing wider than the pane. With FABSHEET_SCREENSHOTS set to a folder, a picture. */
export async function expectSound(page: Page, name: string): Promise<void> {
  await page.evaluate(AXE);
  // Colours in the middle of a transition would be judged for contrast.
  await page.evaluate('Promise.allSettled(document.getAnimations().map((one) => one.finish()))').catch(() => undefined);
  const folder = process.env.FABSHEET_SCREENSHOTS;
  if (folder) await page.screenshot({ path: path.join(folder, `${name}.png`) });
  const { violations } = await page.evaluate('axe.run()');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  expect(await page.getByRole('tabpanel').evaluate((view) => view.scrollWidth - view.clientWidth)).toBe(0);
}

const NARROW = { width: 320, height: 1400 };

/** Between them: both versions of Excel, both languages, and the light, dark and high-contrast looks. */
export const LOOKS = [
  ['en', { version: '1.7', language: 'en-US', browser: { viewport: NARROW } }],
  ['zh', { version: 'current', language: 'zh-CN', theme: 'dark', browser: { viewport: NARROW } }],
  ['contrast', { version: 'current', language: 'zh-CN', browser: { viewport: NARROW, forcedColors: 'active' } }],
] as const;
