import { type Command, Option } from 'commander';
import { InputError } from '../engine/input-error';
import { fill, type Lang, LANGS } from '../engine/message';
import type { Profile } from '../engine/profile/profile';
import { type TableChoice, tableSet } from '../engine/profile/table-set';
import { readProfileFile } from '../workbook/tables/profile-file';
import { readBytes } from './files';

export interface TableOptions {
  readonly lang: Lang;
  readonly profile?: readonly string[];
}

const IS_SPECIFICATION = {
  en: '“{id}” is a specification, not a factory: name it in the Specification column.',
  zh: '“{id}”是客户规范而非工厂，请填在“客户规范”列中。',
};

export function withLang(command: Command): Command {
  return command.addOption(new Option('--lang <lang>', 'language of the output').choices(LANGS).default('en'));
}

export function withTableOptions(command: Command): Command {
  return withLang(command).option(
    '--profile <id-or-file>',
    'a factory or price book by id, or a .json or .xlsx file of tables; may be repeated',
    (value: string, earlier: string[] = []) => [...earlier, value],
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
