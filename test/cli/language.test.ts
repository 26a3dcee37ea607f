import { EXAMPLE, useFabsheet } from './fabsheet';

const { run } = useFabsheet();
const words = (line: string) => line.split(' ').map((word) => (word === 'FILE' ? EXAMPLE : word));

function helpPages(command: string[]): string[] {
  const { stdout } = run([...command, '--help', '--lang', 'zh']);
  const below = stdout.split('命令：\n')[1]?.match(/(?<=^ {2})(?!help)[a-z-]+/gm) ?? [];
  return [stdout, ...below.flatMap((name) => helpPages([...command, name]))];
}

test('every page of help is in Chinese', () => {
  const pages = helpPages([]);
  expect(pages.length).toBeGreaterThan(20);
  const english = /Usage|Options|Arguments|Commands|Example|default|choices|needed| (the|of|a|for) /;
  expect(pages.flatMap((page) => page.split('\n').filter((line) => english.test(line)))).toEqual([]);
}, 60_000);

test.each([
  ['chek', '没有命令“chek”。'],
  ['check', '缺少参数 <file>。'],
  ['check FILE --jsno', '没有选项“--jsno”。'],
  ['check FILE --out', '选项 --out <file> 缺少值。'],
  ['check FILE FILE', '参数过多：应为 1 个，实为 2 个。'],
  ['check FILE --fail-on ok', '选项 --fail-on <verdict> 的值“ok”无效。可选值：reject, incomplete, review。'],
  ['mi FILE', '缺少必填选项 --out <file>。'],
  ['offer FILE --json --mail', '选项 --mail 不能与 --json 同时使用。'],
  ['schema all', '参数 <name> 的值“all”无效。可选值：'],
  ['export FILE --out erp.pdf', '文件名 erp.pdf 须以下列扩展名之一结尾：.csv。'],
])('%s is refused in Chinese', (line, cause) => {
  const { status, stderr } = run(['--lang', 'zh', ...words(line)]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`fabsheet: ${cause}`)]);
});

test('--lang may stand before the command', () => {
  expect(run(words('--lang zh check FILE')).stdout).toContain('共 20 条订单');
});
