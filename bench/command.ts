import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeNewWorkbook } from '../workbook/files/new-workbook';
import { orderBook } from './order-book';

interface Measured {
  readonly seconds: number;
  readonly megabytes: number;
}

const REPORT_PEAK = `process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));`;
const OPEN_AND_SAVE = `const book = new (require('exceljs').Workbook)();
  book.xlsx.readFile(process.argv[1]).then(() => book.xlsx.writeFile(process.argv[2]));`;

/** The median of some runs, each in a new process. */
function measure(folder: string, runs: number, parameters: readonly string[]): Measured {
  const all = Array.from({ length: runs }, () => {
    const start = performance.now();
    const run = spawnSync(process.execPath, ['--require', path.join(folder, 'peak.cjs'), ...parameters], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    if (run.status !== 0) throw new Error(`${parameters.join(' ')} failed: ${run.stderr}`);
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(run.output[3]) / 1024 };
  });
  return all.sort((one, other) => one.seconds - other.seconds)[runs >> 1] as Measured;
}

export async function benchCommand(): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'fabsheet-bench-'));
  const file = (name: string) => path.join(folder, name);
  const check = async (orders: number, runs: number) => {
    writeFileSync(file('in.xlsx'), await writeNewWorkbook([orderBook(orders)]));
    return measure(folder, runs, ['dist/cli.js', 'check', file('in.xlsx'), '--out', file(`${orders}.xlsx`)]);
  };
  try {
    writeFileSync(file('peak.cjs'), REPORT_PEAK);
    const [one, year] = [await check(1, 5), await check(5000, 3)];
    const exceljs = measure(folder, 3, ['--eval', OPEN_AND_SAVE, file('5000.xlsx'), file('resaved.xlsx')]);
    const decade = await check(50_000, 1);
    const row = ({ seconds, megabytes }: Measured) => ({
      seconds: Number(seconds.toFixed(2)),
      'peak MB': Math.round(megabytes),
    });
    console.log('fabsheet check, workbook in and workbook out, with cutting plans and quotes');
    console.table({
      '1 order, from a cold start': row(one),
      '5,000 orders': row(year),
      'exceljs opening and saving that result': row(exceljs),
      '50,000 orders': row(decade),
    });
    console.log(`5,000 orders against exceljs: ${(year.seconds / exceljs.seconds).toFixed(2)} times (at most 2)`);
    console.log(`50,000 against 5,000: ${(decade.seconds / year.seconds).toFixed(1)} times (at most 11)`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
