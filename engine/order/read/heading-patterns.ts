// Headings whose words come in a set order, and the German and French ones.

const MINI = 'mini?(?:male?|mum)?';
const [OUTER, INNER] = [
  '(?:au(?:ss|ß)en(?:lagen?)?|ext(?:e?r(?:ne|ieur)s?)?)',
  '(?:innen(?:lagen?)?|int(?:e?r(?:ne|ieur)s?)?)',
];
const COPPER = '(?:kupfer(?:starke|dicke|auflage)?|(?:epaisseur(?:de)?)?cuivre|cu)';
const TRACE = `(?:${MINI})?(?:leiter(?:bahn)?breite|leiterbahn|(?:largeur(?:de)?)?pistes?)(?:${MINI})?`;
const SPACE = `(?:${MINI})?(?:(?:leiter(?:bahn)?|isolations)?abstand|isolements?)(?:${MINI})?`;
const PAIR = '(?:ls|ts|ws|lwls|trsp|线距?线距)';

const ARRAY = '(?:array|panel|set|连片|拼板)';
const COUNT = '(?:no|count|quantity|个?数量?)';

/** Boards along one side of an array: `Array rows`, `Panel X count`, 拼板个数(水平). */
const alongSide = (line: string, axis: string) => [
  `${ARRAY}(?:${line})${COUNT}?|(?:noof)?(?:${line})(?:per|in)${ARRAY}`,
  `${ARRAY}(?:${COUNT}(?:${axis})|(?:${axis})${COUNT})|(?:${axis})(?:${ARRAY}${COUNT}|[拼连]数)|(?:[拼连]数|ups?)(?:${axis})`,
];

const either = (one: string, other: string) => `${one}${other}|${other}${one}`;

/** By target: English and Chinese, then German and French. They match a whole heading without its spaces and accents. */
const PATTERNS: Readonly<Record<string, readonly string[]>> = {
  order: ['本厂编号|厂编', '(?:auftrags?|bestell(?:ung)?)(?:nummer|no)?|(?:no?|numero|ref)?(?:de)?(?:commande|cde)'],
  quantity: ['(?:订单|订购|订货|下单|销售|采购|需求|合同|板子|总)数', '(?:bestell)?menge|stuck(?:zahl)?|quantite|qte'],
  material: [
    '基板(?:类[型别]|种类|型号|名称|规格)|(?:板材|材料|材质)及?(?:板厚|厚度)|(?:base|board)(?:material|laminate)thickness|materialthickness',
    'basismaterial|matiere|materiau',
  ],
  layers: ['单双面', '(?:anzahl)?lagen(?:an)?(?:zahl)?|(?:nombre|nb|nbre)?(?:de)?couches'],
  thickness: [
    '基板厚度',
    '(?:leiterplatten|lp|platten|end|material)?(?:dicke|starke)|epaisseur(?:finie|totale|carte|pcb)?',
  ],
  size: ['(?:成型|成形|外型|规格)尺寸|尺寸规格', 'abmessung(?:en)?|(?:ma|gro)(?:ss|ß)e|taille'],
  length: ['lange|longueur'],
  width: ['breite|largeur'],
  finish: ['表处|焊盘表面', '(?:end)?oberflache|finition'],
  minHole: [
    `(?:kleinste[rs]?|${MINI})(?:bohrung|(?:bohr|loch|end)durchmesser)|(?:diametre)?(?:de)?(?:percage|trou)${MINI}`,
  ],
  copper: [COPPER],
  outerCopper: [either(COPPER, OUTER)],
  innerCopper: [either(COPPER, INNER)],
  trace: [TRACE, 'min[lt]w'],
  space: [SPACE],
  outerTrace: [either(TRACE, OUTER), '(?:outer|外层?)(?:min)?[lt]w'],
  outerSpace: [either(SPACE, OUTER)],
  innerTrace: [either(TRACE, INNER), '(?:inner|内层?)(?:min)?[lt]w'],
  innerSpace: [either(SPACE, INNER)],
  traceSpace: ['(?:min)?(?:trsp|(?:line|trace|track)ws)|pistes?isolements?|leiter(?:bahn)?breiteabstand'],
  outerTraceSpace: [either('(?:outer|ol|外层?)(?:min)?', PAIR)],
  innerTraceSpace: [either('(?:inner|il|内层?)(?:min)?', PAIR)],
  boardsPerUnit: [
    '(?:每?set|每套)?[拼排连联][板版片]?数|(?:每?set|每套|[出交]货|每?连片|每拼板)(?:单元|单片)数|(?:每set|每套)(?:片|pcs)数',
    '(?:no)?(?:of)?(?:(?:units?|pcbs?|boards?|parts|ups?)(?:per|in)?|(?:pieces?|pcs|quantity)(?:per|in))(?:a|an|one|each)?(?:panel|pnl|array|set)(?<!^(?:unit|pcb|board)(?:panel|pnl|array|set))|noofups?',
    '(?:lp|stk|stuck|leiterplatten)(?:pro|je|im)?nutzen|(?:cartes|circuits|pieces)parflan',
  ],
  arrayColumns: alongSide('col(?:umn)?s|列', 'x|水平|横向?'),
  arrayRows: alongSide('rows|行', 'y|垂直|[纵竖]向?'),
  countedIn: ['(?:销售|订单|订货|采购)单位|(?:sales|order)(?:unit|uom)|mengeneinheit'],
  maskColour: ['lotstopp?(?:lack|maske)?|vernis(?:epargne)?'],
  customer: ['kunde'],
};

let compiled: (readonly [string, RegExp])[] | undefined;

/** Takes a compact heading without its unit. */
export function targetByPattern(heading: string): string | undefined {
  compiled ??= Object.entries(PATTERNS).map(([target, sources]) => [target, new RegExp(`^(?:${sources.join('|')})$`)]);
  const plain = heading.normalize('NFD').replace(/\p{M}/gu, '');
  return compiled.find(([, pattern]) => pattern.test(plain))?.[0];
}
