import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import { useBrowser } from '../support/browser';
import { downloaded, dropFiles, press, section, sees, showView } from '../support/pane';
import { orderSheet, TOO_FINE } from './orders';

const { openPage } = useBrowser();

const drop = (page, name: string, bytes: Uint8Array) =>
  dropFiles(page.getByText('Drop an order workbook'), { [name]: bytes });

async function recordsOf(bytes, sheet: string) {
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes);
  const [, headings, ...rows] = workbook.getWorksheet(sheet).getSheetValues();
  return {
    workbook,
    records: rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]]).filter(Boolean))),
  };
}

test('a dropped workbook is listed, mended, and given back with its results and MIs', async () => {
  const own = new ExcelJS.Workbook();
  own.addWorksheet('Notes').getCell('A1').value = { formula: '1+1', result: 2 };
  own.addWorksheet('Orders').addRows(orderSheet({}, TOO_FINE, TOO_FINE).rows);
  const page = await openPage();
  await drop(page, 'june.xlsx', new Uint8Array(await own.xlsx.writeBuffer()));
  await page.getByRole('button', { name: '2 Reject', exact: true }).waitFor();
  await press(page, /^A-2/);
  await (await section(page, 'Remedies')).getByRole('button', { name: 'Apply' }).first().click();
  await sees(page, 'Changed:');

  const { name, bytes } = await downloaded(page, 'Results');
  const { workbook, records } = await recordsOf(bytes, 'Orders');
  expect(name).toBe('june-results.xlsx');
  expect(records.map((row) => row['FS Verdict'])).toEqual(['OK', 'OK', 'Reject']);
  expect(records[0]['FS Outer compensation (mm)']).toBe(0.05);
  expect(workbook.getWorksheet('Notes').getCell('A1').formula).toBe('1+1');

  const mis = (await downloaded(page, 'All MIs')).bytes.toString();
  expect(mis).toMatch(/A-1[^]*A-2[^]*No MI issued/);
});

test('a CSV can be read in another encoding, and a bad file leaves it open', async () => {
  const [before, after] = Papa.unparse(orderSheet({ Customer: '@' }).rows).split('@');
  const gbk = Buffer.concat([Buffer.from(before), Buffer.from('bbaaceaab5e7d7d3', 'hex'), Buffer.from(after)]);
  const page = await openPage();
  await drop(page, 'orders.csv', gbk);
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('windows-1252');
  await page.getByRole('button', { name: /»ªÎª/ }).waitFor();
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('gbk');
  await page.getByRole('button', { name: /华为电子/ }).waitFor();

  await press(page, 'Open…');
  await drop(page, 'empty.csv', new Uint8Array());
  await page.getByRole('alert').getByText('empty').waitFor();
  const { name, bytes } = await downloaded(page, 'Results as CSV');
  expect(name).toBe('orders-results.csv');
  expect(Papa.parse(bytes.toString(), { header: true, delimiter: ',' }).data[0]).toMatchObject({
    Customer: '华为电子',
    'FS Verdict': 'OK',
  });
});

test('the example and the empty order sheet need no file, even where office.js cannot be reached', async () => {
  const page = await openPage({ file: 'taskpane.html', withoutOfficeJs: true });
  await section(page, 'New order sheet');
  const template = await downloaded(page, 'Download the order sheet');
  expect((await recordsOf(template.bytes, 'Orders')).workbook.getWorksheet('Orders').getCell('A1').value).toBe('Order');

  await press(page, 'Load the example order book');
  await page.getByRole('heading', { name: 'A-1001' }).waitFor();
  await press(page, 'Next order');
  await page.getByRole('heading', { name: 'A-1002' }).waitFor();
  await showView(page, 'book');
  const { records } = await recordsOf((await downloaded(page, 'Results')).bytes, 'Example orders');
  expect(new Set(records.map((row) => row['FS Verdict']))).toEqual(new Set(['OK', 'Review', 'Incomplete', 'Reject']));
});
