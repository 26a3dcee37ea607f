import { FIELDS } from '../fields';
import { findChoice } from './choice';
import { compact } from './fold';
import type { CellValues, Typed } from './typed';

type ColourKey = 'maskColour' | 'legendColour';

const INK_WORDS =
  /solder ?(?:mask|resist)|mask|silk ?(?:screen)?|legend|ink|colou?r|gloss[y]?|lpi|阻焊|防焊|油墨?|字符?|文字|丝印|色|亮光?|双面/g;
const PAIRS = [/^(.+?油)[ ,/+、]*(.+字符?)$/, /^([^/+,、]+)[/+,、]([^/+,、]+)$/, /^(.+mask) (.+)$/];

function colourIn(text: string): string | undefined {
  const { type } = FIELDS.maskColour;
  const choices = 'choices' in type ? type.choices : [];
  return findChoice(choices, text) ?? findChoice(choices, compact(text.replace(INK_WORDS, '')));
}

/** `绿色`, `Matte Black`, and both inks in one cell: `绿油白字`, `Green/White`. Any other colour stays as typed. */
export function readColours(key: ColourKey | 'both', typed: Typed): CellValues {
  for (const pattern of PAIRS) {
    const [maskColour, legendColour] = (pattern.exec(typed.text) ?? []).slice(1).map(colourIn);
    if (!maskColour || !legendColour) continue;
    if (key === 'both') return { values: { maskColour, legendColour } };
    const both = { maskColour, legendColour };
    // `Green/Green` under one ink's heading is the two sides of the board.
    return { values: { [key]: both[key] }, implied: maskColour === legendColour ? {} : both };
  }
  const only = key !== 'both' ? key : /字$/.test(typed.text) ? 'legendColour' : 'maskColour';
  return { values: { [only]: colourIn(typed.text) ?? typed.original } };
}
