import type { Command } from 'commander';
import { InputError } from '../engine/input-error';
import { fill, type Lang } from '../engine/message';
import type { Profile } from '../engine/profile/profile';
import { type TableChoice, tableSet } from '../engine/profile/table-set';
import { readProfileFile } from '../workbook/tables/profile-file';
import { readBytes } from './files';
import { help, withLang } from './language';

export interface TableOptions {
  readonly lang: Lang;
  readonly profile?: readonly string[];
}

const IS_SPECIFICATION = {
  en: '“{id}” is a specification, not a factory: name it in the Specification column.',
  zh: '“{id}”是客户规范而非工厂，请填在“客户规范”列中。',
};

/** For an option that may be given more than once. Unlike a list of values, it cannot swallow the file after it. */
export const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

export function withTableOptions(command: Command): Command {
  return withLang(command).option(
    '--profile <id-or-file>',
    help(
      'a factory or price book by id, or a .json or .xlsx file of tables; may be repeated',
      '工厂或价格表的编号，或 .json、.xlsx 表格文件；可重复使用',
    ),
    repeated,
  );
}

/** What `--profile` asks for. An id that no file gives may still be one of the order workbook's own. */
export function tableChoice({ profile: named = [] }: Pick<TableOptions, 'profile'>): TableChoice {
  const isFile = (name: string) => /[/\\]|\.[a-z]{3,4}$/i.test(name);
  const own: Profile[] = [];
  for (const name of named.filter(isFile)) own.push(...readProfileFile(name, readBytes(name), own));
  const ids = named.filter((name) => !isFile(name));
  const known = ids.length ? tableSet({ own }) : undefined;
  const specification = ids.find((id) => known?.find('specification', id));
  if (specification) throw new InputError('unknown-profile', fill(IS_SPECIFICATION, { id: specification }));
  const isPrices = (id: string) => Boolean(known?.find('prices', id));
  return { own, factory: ids.findLast((id) => !isPrices(id)), prices: ids.findLast(isPrices) };
}
