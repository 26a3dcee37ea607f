// Redraws the manifest's icons after a change to icon.svg: npx tsx scripts/draw-icons.ts
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findOrInstallBrowser } from './browser';

const ASSETS = path.resolve(__dirname, '../addin/assets');
const SIZES = [16, 32, 64, 80];

async function drawIcons(): Promise<void> {
  const browser = await chromium.launch({ executablePath: findOrInstallBrowser() });
  const page = await browser.newPage();
  await page.setContent(
    `<style>body { margin: 0 } svg { display: block }</style>${readFileSync(path.join(ASSETS, 'icon.svg'), 'utf8')}`,
  );
  for (const size of SIZES) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: path.join(ASSETS, `icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

void drawIcons();
