// Commander's own words. It has no translations, so they are replaced on their way out.
import { type Argument, type Command, Help, type Option } from 'commander';
import { displayWidth } from '../workbook/display-width';

const TITLES: Readonly<Record<string, string>> = {
  'Usage:': '用法：',
  'Arguments:': '参数：',
  'Options:': '选项：',
  'Global Options:': '通用选项：',
  'Commands:': '命令：',
};

const CAUSES: readonly [RegExp, string][] = [
  [/^unknown command '(.*)'/, '没有命令“$1”。'],
  [/^unknown option '(.*)'/, '没有选项“$1”。'],
  [/^missing required argument '(.*)'/, '缺少参数 <$1>。'],
  [/^required option '(.*)' not specified/, '缺少必填选项 $1。'],
  [/^option '(.*)' argument missing/, '选项 $1 缺少值。'],
  [/^option '(.*)' cannot be used with option '(.*)'/, '选项 $1 不能与 $2 同时使用。'],
  [/^option '(.*?)' argument '(.*)' is invalid\. /, '选项 $1 的值“$2”无效。'],
  [/^command-argument value '(.*)' is invalid for argument '(.*?)'\. /, '参数 <$2> 的值“$1”无效。'],
  [/^too many arguments.* Expected (\d+) arguments? but got (\d+)\./, '参数过多：应为 $1 个，实为 $2 个。'],
  [/Allowed choices are (.*)\.$/, '可选值：$1。'],
];

export function inChinese(cause: string): string {
  return CAUSES.reduce((text, [english, chinese]) => text.replace(english, chinese), cause);
}

function described({ description, argChoices, defaultValue }: Option | Argument): string {
  const extras = [
    ...(argChoices ? [`可选值：${argChoices.join('、')}`] : []),
    ...(defaultValue === undefined ? [] : [`默认：${String(defaultValue)}`]),
  ];
  return extras.length ? `${description}（${extras.join('；')}）` : description;
}

/** Commander breaks lines at spaces only, and Chinese has few. */
function boxWrap(text: string, width: number): string {
  if (width < new Help().minWidthToWrap) return text;
  const lines: string[] = [];
  let line = '';
  for (const [word] of text.matchAll(/\s*(?:[!-~]+|\S)[，。；：、）]*/gu)) {
    const isFull = line && displayWidth(line + word) > width;
    if (isFull) lines.push(line);
    line = isFull ? word.trimStart() : line + word;
  }
  return [...lines, line].join('\n');
}

/** Subcommands added afterwards inherit it. */
export function giveChineseHelp(program: Command): void {
  program.configureHelp({
    styleTitle: (title) => TITLES[title] ?? title,
    optionDescription: described,
    argumentDescription: described,
    boxWrap,
  });
}
