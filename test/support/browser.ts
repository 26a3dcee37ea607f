// Opens the built pane in headless Chromium, inside a simulated Excel or as a plain page:
//
//   const { openExcel } = useBrowser();
//   test('…', async () => {
//     const excel = await openExcel({ sheets: [{ name: 'Orders', rows }], version: '1.7', language: 'zh-CN' });
//     await excel.user.type('B2', '0.15');
//     await excel.page.getByRole('button', { name: '…' }).click();
//     await eventually(() => expect(excel.sheet('Orders').records()[0]).toMatchObject({ … }));
//     await excel.page.screenshot({ path: '…' });
//   });
//
// An uncaught error in the page, a call that the simulator does not know, or a request to another address fails the test.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, type BrowserContextOptions, chromium, type Page, type Route } from 'playwright-core';
import { findOrInstallBrowser } from '../../scripts/browser';
import { DEVELOPMENT_URL } from '../../scripts/manifest';
import { build, BUILD_TIMEOUT_MS } from './browser-build';
import { type ExcelOptions, SimulatedExcel } from './excel/simulated-excel';

const OFFICE_JS_FOLDER = path.resolve(__dirname, '../../node_modules/@microsoft/office-js/dist');
const OFFICE_JS_URL = 'https://appsforoffice.microsoft.com/lib/1/hosted';
const PANE_SIZE = { width: 350, height: 800 };
const PATIENCE_MS = 20_000;

interface PageOptions extends BrowserContextOptions {
  /** `index.html` unless given. */
  readonly file?: string;
  /** Makes office.js fail to load, as without a connection. */
  readonly withoutOfficeJs?: boolean;
}

/** Call once, at the top of a test file. */
export function useBrowser(part: 'pane' | 'host' = 'pane') {
  let browser: Browser | undefined;
  let folder = '';
  const faults: string[] = [];

  beforeAll(async () => {
    // A copy, because another test file may build again while this one runs.
    folder = mkdtempSync(path.join(tmpdir(), 'fabsheet-pane-'));
    await build(part, folder);
    // No name resolves, so not even the browser's own services reach out.
    const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
    browser = await chromium.launch({ executablePath: findOrInstallBrowser(), args });
  }, BUILD_TIMEOUT_MS);
  afterEach(async () => {
    const found = [...faults];
    await Promise.all(browser?.contexts().map((context) => context.close()) ?? []);
    faults.length = 0;
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function newPage({ withoutOfficeJs, ...options }: PageOptions): Promise<Page> {
    if (!browser) throw new Error('Open pages inside a test or beforeEach');
    const context = await browser.newContext({ viewport: PANE_SIZE, ...options });
    await context.route(/^https?:/, (route) => fromDisk(route, folder, faults, withoutOfficeJs));
    context.setDefaultTimeout(PATIENCE_MS);
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(`Uncaught in the page: ${error.stack ?? error.message}`));
    return page;
  }

  async function openPage({ file = 'index.html', ...options }: PageOptions = {}): Promise<Page> {
    const page = await newPage(options);
    await page.goto(`${DEVELOPMENT_URL}/${file}`);
    return page;
  }

  /** `browser` takes Playwright's own options, such as `viewport` and `forcedColors`. */
  async function openExcel(options: ExcelOptions & { browser?: BrowserContextOptions } = {}): Promise<SimulatedExcel> {
    const excel = new SimulatedExcel(await newPage(options.browser ?? {}), options, faults);
    await excel.attach();
    await excel.page.goto(`${DEVELOPMENT_URL}/taskpane.html`);
    await excel.page.evaluate('Office.onReady()');
    return excel;
  }

  /** `faults` is for a test that expects one: it must empty the list. */
  return { openExcel, openPage, faults };
}

function fromDisk(route: Route, folder: string, faults: string[], withoutOfficeJs = false): Promise<void> {
  const url = route.request().url().replace(/\?.*/, '');
  if (withoutOfficeJs && url.startsWith(OFFICE_JS_URL)) return route.abort('internetdisconnected');
  const file = url.replace(DEVELOPMENT_URL, () => folder).replace(OFFICE_JS_URL, () => OFFICE_JS_FOLDER);
  if (file !== url && existsSync(file) && route.request().method() === 'GET') return route.fulfill({ path: file });
  faults.push(`Unexpected request: ${route.request().method()} ${url}`);
  return route.abort();
}

/** Repeats `check` until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>, timeoutMs = PATIENCE_MS): Promise<T> {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
