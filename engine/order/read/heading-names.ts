import { FIELD_KEYS, FIELDS } from '../fields';
import { FEATURES } from '../fields/choices';
import { compact, fold } from './fold';
import { targetByPattern } from './heading-patterns';
import { ruleForWords } from './heading-words';
import { BLIND_OR_BURIED, featureTarget } from './targets';

/**
 * How sure a heading's meaning is, surest first. A `partial` match left some words aside, and a `guess` could well
 * mean something else: both give way to a surer column, and a guess also needs cells that bear it out.
 */
export const CERTAINTIES = ['own', 'synonym', 'partial', 'guess'] as const;
export type Certainty = (typeof CERTAINTIES)[number];

interface Named {
  readonly target: string;
  readonly certainty: Certainty;
  readonly isLoose?: boolean;
}

const SHARED_NAMES: Readonly<Record<string, readonly string[]>> = {
  traceSpace: ['L/S', 'T/S', 'W/S', 'LW/LS', 'TW/TS', 'Min L/S', 'Min T/S', 'Min W/S'],
  holeSize: [
    'Hole size',
    'Hole diameter',
    'Hole dia',
    'Drill size',
    'Finished hole size',
    '孔径',
    '成品孔径',
    '钻孔孔径',
    '最小孔径/外径',
    '最小孔径/焊盘',
  ],
  colours: [
    'Mask/legend colour',
    'Mask/legend',
    'Mask/silk',
    'Solder mask/silkscreen',
    '阻焊/字符',
    '阻焊/字符颜色',
    '阻焊/文字',
    '防焊/文字',
    '油墨颜色',
    '油墨',
  ],
  countedIn: ['Pieces or sets', 'UOM', 'Qty unit', 'Quantity unit', 'Unit of measure', '数量单位', '计量单位'],
  sizeUnit: ['尺寸单位', '长度单位'],
  leadFree: ['Lead-free', 'Pb-free', 'RoHS', 'RoHS compliant', '无铅', '有铅/无铅', '无铅/有铅'],
  glassTransition: ['Tg', 'Tg value', 'Tg值'],
  requirements: [
    'Special requirements',
    'Requirements',
    'Other requirements',
    'Special requests',
    '特殊要求',
    '工艺要求',
    '其他要求',
    '技术要求',
  ],
  [BLIND_OR_BURIED]: ['Blind/buried', 'Blind/buried vias', '盲埋孔', '埋盲孔'],
  remarks: [
    'Remarks',
    'Remark',
    'Notes',
    'Note',
    'Comments',
    'Comment',
    '备注',
    '说明',
    '备注说明',
    '备注信息',
    '订单备注',
    '客户备注',
    '产品备注',
    'Order notes',
    'Customer notes',
  ],
};

const GUESSES: Readonly<Record<string, readonly string[]>> = {
  order: [
    'No',
    'Number',
    'ID',
    'Ref',
    'Reference',
    '编号',
    '订单序号',
    '流水号',
    'Our ref',
    'Document no',
    '工程编号',
    '档案号',
  ],
  part: ['Name', 'Item', 'Product', 'Project', 'Description', '名称', '产品'],
  quantity: [
    'Pcs',
    'Pieces',
    'Sets',
    'Count',
    'Volume',
    'Forecast',
    '单片数量',
    '出货数量',
    '交货数量',
    '生产数量',
    '投产数量',
    '交货数',
    '生产数',
    '批量',
    '数',
    'Anzahl',
  ],
  thickness: ['T', 'T/H', 'Ép', 'Laminate thk', 'Laminate thickness', 'Material thk', '板料厚度', '厚', '板厚/公差'],
  length: ['H'],
  size: ['规格', '产品规格', 'Format'],
  layers: [
    'Type',
    'Board type',
    'PCB type',
    'Sides',
    'Stackup',
    'Stack',
    'Build',
    'Construction',
    'L/C',
    '类型',
    '板类',
    '板别',
    '板型',
    '产品类型',
    '层别',
  ],
  finish: ['Process', 'Plating', 'Coating', 'Surface', '工艺', '表面', '镀层', '喷镀', '处理'],
  boardsPerUnit: ['Board type', 'Panel', 'Up', 'Delivery format', '交货方式', '出货方式', '交货形式'],
  // To a designer this is the via's pad.
  minHole: ['Min via diameter', 'Min via dia'],
  profiling: ['Cutting', 'Mechanical', 'Kontur', '外形', '分板方式'],
  holeSize: ['Drill', 'Drilling', 'Hole', 'Via', 'Via size', '钻孔', '过孔'],
  [featureTarget('V-cut')]: ['Score', 'Scored'],
  colours: ['Colour', '颜色'],
  countedIn: [
    'Unit',
    'Units',
    '单位',
    '主计量',
    '交货单位',
    '出货单位',
    'Delivery unit',
    'U/M',
    'SU',
    'ME',
    'Einheit',
    'Unité',
  ],
  sizeUnit: ['Unit', 'Units', '单位', 'Size unit', 'Dimension unit', 'Length unit'],
};

/** Synonyms that also head columns of another kind: who makes up the array, whether there are rails, a certificate. */
// prettier-ignore
const LOOSE = new Set([
  'Array', 'Panelisation', 'Panelization', '连片', '拼板', '拼版', '拼板方式', '拼版方式', '连片方式', 'Rails', 'Edge rails',
  '工艺边', '阻焊桥', '绿油桥', '阻焊覆盖', '过孔工艺', 'RoHS', 'RoHS compliant', 'Tg', 'UL94', 'Design level', 'Reorder',
  '焊接工艺', '组装工艺', 'BGA焊盘', '成型', '成形', 'Nutzen',
]);

// prettier-ignore
const EVENED: Readonly<Record<string, string>> = {
  color: 'colour', φ: '', '#': ' no ', '№': ' no ', number: ' no ', num: ' no ', nr: ' no ', nbr: ' no ', minimum: 'min',
  cnt: 'count', cust: 'customer', bd: 'board', brd: 'board', surf: 'surface', qty: 'quantity', "q'ty": 'quantity',
  联片: '连片', 联板: '连片', 连板: '连片', 连版: '连片', 拼版: '拼板', 排版: '拼板', 排板: '拼板', 成形: '成型',
};
const UNEVEN = new RegExp(
  Object.keys(EVENED)
    .map((word) => (/^[a-z]/.test(word) && word !== 'color' ? `\\b${word}\\b` : word))
    .join('|'),
  'g',
);

/** Spellings and abbreviations of one word meet here. */
const evened = (folded: string) => folded.replace(UNEVEN, (word) => EVENED[word] ?? word);

/** The words in any order: `Copper, hole`. Takes evened text. */
const sortedKey = (even: string) =>
  `~${even
    .split(/[^\p{L}\p{N}]+/u)
    .sort()
    .join('')}`;

function buildIndex(): Map<string, Named[]> {
  const index = new Map<string, Named[]>();
  const add = (target: string, certainty: Certainty, names: readonly string[]) => {
    for (const name of names) {
      const even = evened(fold(name));
      const named = { target, certainty, ...(LOOSE.has(name) && { isLoose: true }) };
      // `Unit size` is not `Size unit`.
      const keys = /\/|. unit$/.test(even) ? [compact(even)] : [compact(even), sortedKey(even)];
      for (const key of keys) index.set(key, [...(index.get(key) ?? []), named]);
    }
  };
  for (const key of FIELD_KEYS) add(key, 'own', [FIELDS[key].heading.en, FIELDS[key].heading.zh]);
  for (const key of FIELD_KEYS) add(key, 'synonym', [key, ...(FIELDS[key].synonyms ?? [])]);
  for (const [target, names] of Object.entries(SHARED_NAMES)) add(target, 'synonym', names);
  for (const [target, names] of Object.entries(GUESSES)) add(target, 'guess', names);
  for (const { id, zh, synonyms = [] } of FEATURES) add(featureTarget(id), 'synonym', [id, zh, ...synonyms]);
  return index;
}

/** On an order sheet, `Package` is how the boards are packed. */
const isNotPacking = ({ target }: Named) => target !== 'packages';
const asSynonym = (named: Named): Named => (named.certainty === 'own' ? { ...named, certainty: 'synonym' } : named);

let index: Map<string, Named[]> | undefined;

/** What a folded heading without its unit may mean, likeliest first. */
export function namedBy(heading: string): readonly Named[] {
  index ??= buildIndex();
  const even = evened(heading);
  const key = compact(even);
  // `Pos.` is no plural of `PO`.
  const plural = key.length > 2 ? (index.get(`${key}s`) ?? index.get(key.replace(/(?<=...)s$/, ''))) : undefined;
  const listed = index.get(key) ?? index.get(sortedKey(even)) ?? plural?.filter(isNotPacking).map(asSynonym);
  if (listed) return listed;
  const rule = ruleForWords(key);
  const target = rule?.target ?? targetByPattern(key);
  return target ? [{ target, certainty: rule?.isGuess ? 'guess' : 'synonym' }] : [];
}
