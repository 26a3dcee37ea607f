// What a user does to the pane, and sees in it.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { source as axe } from 'axe-core';
import type { Locator, Page } from 'playwright-core';

type Place = Page | Locator;

/** In the order of their tabs, so that it serves in both languages. */
const VIEWS = ['order', 'book', 'quick', 'tables', 'artwork', 'calculators'] as const;

export async function showView(page: Page, view: (typeof VIEWS)[number]): Promise<Locator> {
  await page.getByRole('tab').nth(VIEWS.indexOf(view)).click();
  return page.getByRole('tabpanel');
}

export const press = (within: Place, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true }).first().click();

export const sees = (within: Place, text: string | RegExp) =>
  within.getByText(text).filter({ visible: true }).first().waitFor();

/** Opens a section if it is closed. */
export async function section(page: Page, name: string): Promise<Locator> {
  const region = page.getByRole('region', { name, exact: true });
  const toggle = region.getByRole('button').first();
  if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
  return region;
}

export async function fillIn(view: Locator, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const control = view.getByLabel(label, { exact: true });
    if ((await control.evaluate(({ tagName }) => tagName)) === 'SELECT') await control.selectOption(value);
    else await control.fill(value);
  }
}

export const chooseFile = (view: Locator, name: string, buffer: Uint8Array) =>
  view.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(buffer) });

export async function dropFiles(target: Locator, files: Record<string, Uint8Array>): Promise<void> {
  const entries = Object.entries(files).map(([name, bytes]) => [name, [...bytes]]);
  const dataTransfer = await target.page().evaluateHandle(`{
    const transfer = new DataTransfer();
    for (const [name, bytes] of ${JSON.stringify(entries)}) transfer.items.add(new File([new Uint8Array(bytes)], name));
    transfer;
  }`);
  await target.dispatchEvent('drop', { dataTransfer });
}

export async function downloaded(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** No serious axe-core finding, and nothing wider than the pane. With FABSHEET_SCREENSHOTS set to a folder, a picture. */
export async function expectSound(page: Page, name: string): Promise<void> {
  if (await page.evaluate('!window.axe')) await page.evaluate(axe);
  // Colours in the middle of a transition would be judged for contrast.
  await page.addStyleTag({ content: '* { transition: none !important; animation: none !important }' });
  const folder = process.env.FABSHEET_SCREENSHOTS;
  if (folder) await page.screenshot({ path: path.join(folder, `${name}.png`) });
  const serious = await page.evaluate(`axe.run({ resultTypes: ['violations'] }).then(({ violations }) =>
    violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary]))`);
  expect(serious).toEqual([]);
  const tooWide = await page
    .locator('header, footer, [role=tabpanel]')
    .evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length);
  expect(tooWide).toBe(0);
}
