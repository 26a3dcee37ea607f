import { functionsMetadata } from '../../scripts/functions-metadata';
import { useBrowser } from '../support/browser';

const { openExcel } = useBrowser();

test('every declared function is associated, and errors are Excel’s own, in its language', async () => {
  const excel = await openExcel({ language: 'zh-CN' });
  expect(await excel.callFunction('DRILL', 0.9, 'PTH', 'HASL', 20, null)).toBe(1.05);
  expect(await excel.callFunction('DRILL', 0.9, 'PTH', 'HASL', 60, null)).toEqual({
    error: '#N/A',
    message: expect.stringContaining('须由工程师评审'),
  });
  expect(await excel.callFunction('THROUGHHOLE', 'hole', 1, 'A')).toEqual([[1.25]]);
  const answers = functionsMetadata().functions.map(({ id, parameters }) =>
    excel.callFunction(id, ...parameters.map(({ dimensionality }) => (dimensionality === 'matrix' ? [['?!']] : '?!'))),
  );
  for (const answer of await Promise.all(answers)) expect(answer).toMatchObject({ error: '#VALUE!' });
});

test('the pane opens where there are no worksheet functions', async () => {
  const excel = await openExcel({ version: '1.7' });
  await excel.page.getByRole('tab').first().waitFor();
  expect(await excel.page.getByRole('alert').count()).toBe(0);
});
