import type { PrintSetup } from '../../grid';
import { MAX_COLUMNS } from '../limits';
import { element, type XmlElement } from '../xml/element';
import { cutText, escapeCellText } from './cell-text';

const A4 = 9;
const MARGINS_IN_INCHES = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };
/** Excel refuses a footer past 255 characters, codes included, and a sheet with more breaks than this. */
const MAX_FOOTER_TEXT = 230;
const MAX_BREAKS = 1023;

export function printElements({ pageBreaks = [], footer = '' }: PrintSetup): XmlElement[] {
  const rows = [...new Set(pageBreaks)].filter((row) => row > 0).sort((a, b) => a - b);
  const breaks = rows.slice(0, MAX_BREAKS).map((row) => element('brk', { id: row, max: MAX_COLUMNS - 1, man: 1 }));
  const counts = { count: breaks.length, manualBreakCount: breaks.length };
  return [
    element('pageMargins', MARGINS_IN_INCHES),
    element('pageSetup', { paperSize: A4, fitToWidth: 1, fitToHeight: 0, orientation: 'portrait' }),
    element('headerFooter', {}, [element('oddFooter', {}, [escapeCellText(footerCodes(footer))])]),
    ...(breaks.length > 0 ? [element('rowBreaks', counts, breaks)] : []),
  ];
}

/** An ampersand starts a code, so the text's own are doubled, and a cut must not leave half a pair. */
function footerCodes(text: string): string {
  const left = cutText(text.replaceAll('&', '&&'), MAX_FOOTER_TEXT).replace(/&&?/g, (run) => (run === '&' ? '' : run));
  return `&L${left}&R&P / &N`;
}
