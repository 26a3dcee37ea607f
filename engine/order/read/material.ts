import { MATERIALS } from '../fields/choices';
import { choiceNames, findChoice } from './choice';
import { readCopper } from './copper';
import { readFigure } from './figure';
import { compact } from './fold';
import type { CellValues, Typed } from './typed';

const GRADE = {
  en: '“{text}” is read as {material}; the grade is not checked',
  zh: '“{text}”按 {material} 理解，具体型号未作校验',
};
const WITH_THICKNESS = { en: 'The thickness is taken from “{text}”', zh: '板厚取自“{text}”' };

/** Makers' part numbers, on compact text. */
const GRADES: readonly (readonly [RegExp, string])[] = [
  [
    /kb616\d|s1141|s1000|s11[57]0|s1600|it1[458][08]|np1[457][05]|tu[67]\d\d|em[238]\d\d|370hr|fr40[68]|is4[012]0|gf212|ny[12]1[457]0|h1[457]0/,
    'FR4',
  ],
  [/^(?:fib(?:er|re)glass|glassfib(?:er|re)|(?:环氧(?:树脂)?)?玻璃纤维板?|环氧(?:树脂)?板)$/, 'FR4'],
  [/kb5150/, 'CEM-1'],
  [/kb7150|s2130/, 'CEM-3'],
  [/ro[34]\d{3}|rt(?:duroid)?[56]\d{3}|duroid/, 'Rogers'],
];

/** A mixed or flexible build is not the laminate that it mentions. */
const MIXED =
  /\+|混压|混合|软|柔|挠|flex|hybrid|fpc|polyimide|\bpi\b|铜基|铁基|copper (?:base|core)|\bnot?\b|non(?!-?halogen)|非|半玻纤(?!.*cem)(?<!cem.*)/;
/** Nor is one that is ruled out, only stiffens the board, or stands beside a material that we do not know. */
const NOT_THE_BOARD =
  /不[要用可能]|勿|禁|除外|\b(?:but|except|without)\b(?! halogen)|补强|stiffener|[氧氮]化铝|nitride|oxide|megtron|nelco|22f|\b(?:bt|pet)\b/;
const ALTERNATIVES = /\b(?:or|now|instead)\b|或者?|改(?![性良])|→|[-=]>/;
const THE_LIKE = /equiv|equal|similar|better|higher|above|同等|等[同效]|相当|以上/;
const SHORTEST_LOOSE_NAME = 3;
/** A bare figure counts only after a slash: others may be a grade or a conductivity. */
const THICKNESS = /(?<=[ /,*])[0-6]\.\d\d?(?= ?(?:mm|t)(?![a-z]| ?(?:core|芯板)))|(?<=\/ ?)[0-3]\.\d(?=$| ?\/)/;
/** One weight, straight after the thickness. */
const COPPER = /^ ?(?:mm|t)?[ /,]+((?:[1-6]|h|[01]\.5) ?oz)$/;

function mentioned(text: string): Set<string> {
  const words = text.split(/[^a-z\d]+/);
  let rest = compact(text).replace('半玻纤', '');
  const found = new Set(GRADES.filter(([grade]) => grade.test(rest)).map(([, id]) => id));
  for (const [name, id] of [...choiceNames(MATERIALS)].sort(([a], [b]) => b.length - a.length)) {
    // `al` and `alu` are inside too many other words.
    const isShortWord = /^[a-z]+$/.test(name) && name.length <= SHORTEST_LOOSE_NAME;
    if (!(isShortWord ? words.includes(name) : rest.includes(name))) continue;
    found.add(id);
    rest = rest.replaceAll(name, ' ');
  }
  if (found.has('Arlon') && /ceramic|陶瓷/.test(rest)) return new Set(['Arlon ceramic']);
  return found;
}

function isDoubtful(text: string): boolean {
  const [first = '', ...others] = text.split(ALTERNATIVES);
  const isUnknown = (part: string) => !mentioned(part).size && !THE_LIKE.test(part);
  return MIXED.test(text) || NOT_THE_BOARD.test(text) || (others.length > 0 && [first, ...others].some(isUnknown));
}

/** `FR-4 TG150`, `铝基板`, `生益S1141`, `FR4/1.6`. Any other material stays as typed. */
export function readMaterial(typed: Typed): CellValues {
  const exact = findChoice(MATERIALS, typed.text);
  if (exact) return { values: { material: exact } };
  const [material, other] = isDoubtful(typed.text) ? [] : mentioned(typed.text);
  if (!material || other) return { values: { material: typed.original } };
  typed.assume(GRADE, { material });
  const figure = THICKNESS.exec(typed.text)?.[0];
  if (!figure || !Number(figure)) return { values: { material } };
  typed.assume(WITH_THICKNESS, {}, 'thickness');
  const weight = COPPER.exec(typed.text.slice(typed.text.indexOf(figure) + figure.length))?.[1];
  const copper = weight ? readCopper({}, { ...typed, text: weight }).values : {};
  return { values: { material }, implied: { thickness: readFigure('thickness', typed, `${figure}mm`), ...copper } };
}
