import { type FieldGroup, orderTemplate, templateGuide } from '../../../workbook/orders/template';
import { selectCell } from './selection';
import { addSheets, freeSheetName } from './sheets';
import { session } from './state';
import { currentTables } from './tables';

/** Adds an empty order sheet, with its guide, and gives its name. For use inside a job. */
export async function addOrderSheet(groups: readonly FieldGroup[] = []): Promise<string> {
  const tables = await currentTables();
  const suggestions = { factory: tables.ids('factory'), specification: tables.ids('specification') };
  const options = { lang: session.state.lang, groups, suggestions };
  const template = orderTemplate(options);
  const guide = templateGuide(options);
  const name = await freeSheetName(template.name);
  await addSheets([
    { ...template, name },
    { ...guide, name: await freeSheetName(guide.name) },
  ]);
  await selectCell(name, 1);
  return name;
}
