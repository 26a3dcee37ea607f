import { type Command, Option } from 'commander';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { drawBoard } from '../../engine/artwork/draw-board';
import { isLayerRole, LAYER_ROLES, type LayerCorrections } from '../../engine/artwork/layers/layer';
import { measureArtwork } from '../../engine/artwork/measure-artwork';
import { measurementJson } from '../../engine/artwork/measurement-json';
import { type MeasuredValue, orderValues } from '../../engine/artwork/order-values';
import { InputError } from '../../engine/input-error';
import { fill, type Lang, LANGS, say } from '../../engine/message';
import type { FieldKey } from '../../engine/order/fields';
import { headingOf } from '../../engine/order/read/heading-of';
import { writeCsv } from '../../workbook/files/csv-write';
import { readPackage } from './measure/read-package';
import { summarise } from './measure/summary';

interface MeasureFlags {
  readonly json?: boolean;
  readonly lang: Lang;
  readonly layer?: readonly string[];
  readonly svg?: string;
  readonly row?: string;
}

const WORDS = {
  badLayer: {
    en: '--layer {given}: write FILE=ROLE, where ROLE is one of {roles}.',
    zh: '--layer {given}：请写成 文件=角色，角色为 {roles} 之一。',
  },
  badExtension: {
    en: '{flag} writes a {extension} file, but {file} is not named as one.',
    zh: '{flag} 输出 {extension} 文件，但 {file} 的扩展名不符。',
  },
  unwritable: { en: '{file} cannot be written ({cause}).', zh: '无法写入 {file}（{cause}）。' },
  warning: { en: 'Warning: {text}', zh: '警告：{text}' },
  confirm: { en: 'Confirm {heading}: {text}', zh: '请确认{heading}：{text}' },
};
/** Written even when empty, so that the user sees what is left to fill in. */
const ROW_COLUMNS: readonly FieldKey[] = [
  'order',
  'quantity',
  'material',
  'layers',
  'thickness',
  'length',
  'width',
  'outerFinishedCopper',
  'innerCopper',
  'finish',
  'outerTrace',
  'outerSpace',
  'innerTrace',
  'innerSpace',
  'holes',
];

export function addMeasureCommand(program: Command): void {
  program
    .command('measure')
    .description('Measure a Gerber and drill package')
    .argument('<package>', 'a zip or a folder')
    .option('--json', 'print JSON instead of a summary')
    .addOption(new Option('--lang <lang>', 'language of the messages').choices(LANGS).default('en'))
    .option(
      '--layer <file=role>',
      `correct a file's role: ${Object.keys(LAYER_ROLES).join(', ')}`,
      (given, earlier: string[] = []) => [...earlier, given],
    )
    .option('--svg <file>', 'draw the board, with each minimum marked')
    .option('--row <file>', 'write an order row (.csv) for the check command')
    .action(measure);
}

function measure(source: string, { json, lang, layer = [], svg, row }: MeasureFlags): void {
  requireExtension('--svg', svg, '.svg');
  requireExtension('--row', row, '.csv');
  const measurement = measureArtwork(readPackage(source), { corrections: correctionsOf(layer) });
  const notes = measurement.warnings.map(({ message }) => fill(WORDS.warning, { text: message }));
  if (svg) write(svg, drawBoard(measurement, { lang }));
  if (row) {
    const values = orderValues(measurement, lang);
    write(row, writeCsv(orderRows(path.basename(path.resolve(source)).replace(/\.zip$/i, ''), values, lang)));
    notes.push(
      ...values.flatMap(({ field, doubt }) =>
        doubt ? [fill(WORDS.confirm, { heading: headingOf(field, lang), text: doubt })] : [],
      ),
    );
  }
  process.stdout.write(
    `${json ? JSON.stringify(measurementJson(measurement, lang), null, 2) : summarise(measurement, lang)}\n`,
  );
  for (const note of notes) process.stderr.write(`${say(note, lang).replace(/\p{Cc}/gu, ' ')}\n`);
}

function correctionsOf(flags: readonly string[]): LayerCorrections {
  return Object.fromEntries(
    flags.map((given) => {
      const [, file, role = ''] = /^(.+)=([^=]+)$/.exec(given) ?? [];
      if (file && isLayerRole(role)) return [file, role];
      throw new InputError('bad-layer-flag', fill(WORDS.badLayer, { given, roles: Object.keys(LAYER_ROLES) }));
    }),
  );
}

function orderRows(name: string, values: readonly MeasuredValue[], lang: Lang) {
  const cells = new Map<FieldKey, string | number>([
    ['order', name],
    ...values.map(({ field, cell }) => [field, cell] as const),
  ]);
  const columns = [...new Set([...ROW_COLUMNS, ...cells.keys()])];
  return [columns.map((field) => headingOf(field, lang)), columns.map((field) => cells.get(field) ?? null)];
}

/** This also keeps a slip of the hand from writing over the artwork. */
function requireExtension(flag: string, file: string | undefined, extension: string): void {
  if (file === undefined || file.toLowerCase().endsWith(extension)) return;
  throw new InputError('bad-output-name', fill(WORDS.badExtension, { flag, file, extension }));
}

function write(file: string, content: string | Uint8Array): void {
  try {
    writeFileSync(file, content);
  } catch (error) {
    throw new InputError(
      'unwritable',
      fill(WORDS.unwritable, { file, cause: (error as NodeJS.ErrnoException).code ?? '' }),
    );
  }
}
