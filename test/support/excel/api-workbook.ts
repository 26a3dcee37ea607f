import { fullAddress } from './address';
import type { ApiObject } from './api-object';
import { rangeObject } from './api-range';
import { sheetObject } from './api-sheet';
import { Refusal } from './refusal';
import { EVENT, type SimulatedWorkbook, WORKBOOK_TARGET } from './workbook';

export function workbookObject(book: SimulatedWorkbook): ApiObject {
  const selected = (most = Infinity) => {
    const [first] = book.selected;
    if (!first || book.selected.length > most) throw new Refusal('InvalidSelection');
    return first;
  };
  return {
    type: 'Workbook',
    get: { Worksheets: () => sheetsObject(book) },
    call: {
      GetActiveCell: () => rangeObject(book, book.active, { ...selected(), rows: 1, columns: 1 }),
      GetSelectedRange: () => rangeObject(book, book.active, selected(1)),
      GetSelectedRanges(): ApiObject {
        selected();
        return { type: 'RangeAreas', get: { Address: () => fullAddress(book.active.name, book.selected) } };
      },
    },
  };
}

function sheetsObject(book: SimulatedWorkbook): ApiObject {
  return {
    type: 'WorksheetCollection',
    items: () => book.sheets.map((sheet) => sheetObject(book, sheet)),
    call: {
      Item: (name: string) => sheetObject(book, book.sheet(name)),
      GetItemOrNullObject: (name: string) => (book.find(name) ? sheetObject(book, book.sheet(name)) : null),
      GetActiveWorksheet: () => sheetObject(book, book.active),
      Add: (name: string) => sheetObject(book, book.add({ name })),
      _RegisterAddedEvent: () => book.register(EVENT.added, WORKBOOK_TARGET),
      _RegisterDeletedEvent: () => book.register(EVENT.deleted, WORKBOOK_TARGET),
      _RegisterActivatedEvent: () => book.register(EVENT.activated, WORKBOOK_TARGET),
    },
  };
}
