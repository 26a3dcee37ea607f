import { useBrowser } from '../browser';
import { remoteHost } from './remote-host';
import type { ExcelOptions } from './simulated-excel';

/** Call once, at the top of a file that tests the Excel host without the pane. */
export function useHost() {
  const browser = useBrowser('host');
  async function openHost(options: ExcelOptions = {}) {
    const excel = await browser.openExcel(options);
    const host = await remoteHost(excel);
    excel.roundTrips = 0;
    return { excel, host };
  }
  return { ...browser, openHost };
}
