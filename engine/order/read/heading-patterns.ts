// Headings that are put together from a few words, in more ways than a list could hold.

const NUMBER_ZH = '(?:号码?|编[号码]|no)';
const KIND_ZH = '(?:类[型别]|种类|型号|名称|规格|材质)';
const FINISHED = '(?:finish(?:ed)?|final|nominal|overall|total|完成|成品|总)';
const SIZE = '(?:size|diameter|dia)';
const MIN = '(?:min|smallest)';
const MINI = 'mini?(?:male?|mum)?';
const [OUTER, INNER] = [
  '(?:au(?:ss|ß)en(?:lagen?)?|ext(?:e?r(?:ne|ieur)s?)?)',
  '(?:innen(?:lagen?)?|int(?:e?r(?:ne|ieur)s?)?)',
];
const COPPER = '(?:kupfer(?:starke|dicke|auflage)?|(?:epaisseur(?:de)?)?cuivre|cu)';
const TRACE = `(?:${MINI})?(?:leiter(?:bahn)?breite|leiterbahn|(?:largeur(?:de)?)?pistes?)(?:${MINI})?`;
const SPACE = `(?:${MINI})?(?:(?:leiter(?:bahn)?|isolations)?abstand|isolements?)(?:${MINI})?`;
const PAIR = '(?:ls|ts|ws|lwls|trsp|线距?线距)';

const either = (one: string, other: string) => `${one}${other}|${other}${one}`;

/** By target: English and Chinese, then German and French. They match a whole heading without its spaces and accents. */
const PATTERNS: Readonly<Record<string, readonly string[]>> = {
  order: [
    `(?:客户|内部|本厂|生产|销售|采购|投产|制令|工作|委托)?(?:订单|工单|单据|合同|单)单?${NUMBER_ZH}|本厂编号|厂编`,
    '(?:sales|customer|purchase|work|production|shop)?(?:order|job|quote|quotation|po)(?:no|id|ref|reference|code)',
    '(?:auftrags?|bestell(?:ung)?)(?:nummer|no)?|(?:no?|numero|ref)?(?:de)?(?:commande|cde)',
  ],
  quantity: [
    '(?:订单|订购|订货|下单|销售|采购|需求|合同|板子|总)(?:数量?|量|pcs)|pcs数',
    '(?:po|so|req|required|requested|board)quantity|(?:quantity|pieces|pcs)(?:ord(?:ered)?|required|requested|req)',
    '(?:bestell)?menge|stuckzahl|quantite|qte',
  ],
  material: [
    `(?:板材|板料|基材|材料|基板)${KIND_ZH}|(?:板材|材料|材质)(?:tg值?|及?板厚|及?厚度)`,
    '(?:base|board)?(?:matl?|material|laminate)(?:name|grade|spec|code|cd|thickness)?',
    'basismaterial|matiere|materiau',
  ],
  layers: [
    '(?:线路|电路|板)层数|几层板?|单双面|面数|(?:cu|copper)?layers?(?:no|count)|culayers',
    '(?:anzahl)?lagen(?:an)?(?:zahl)?|(?:nombre|nb|nbre)?(?:de)?couches',
  ],
  thickness: [
    `${FINISHED}?(?:板厚|厚度)(?:t|及公差)?|${FINISHED}?(?:board|pcb)?(?:thickness|thk)|基板厚度`,
    '(?:leiterplatten|platten|end|material)?(?:dicke|starke)|epaisseur(?:finie|totale|carte|pcb)?',
  ],
  size: ['(?:成型|成形|外型|规格)尺寸|尺寸规格', 'abmessung(?:en)?|(?:ma|gro)(?:ss|ß)e|taille'],
  length: ['lange|longueur'],
  width: ['breite|largeur'],
  finish: [
    '表面(?:处理|涂[覆敷层]|镀层|工艺)(?:方[式法]|工艺|类别)?|表处',
    '(?:surface|pad|plating|solderable)(?:fin|finish|finishing|plating|coating|treat)',
    '(?:end)?oberflache|finition',
  ],
  minHole: [
    '最小(?:成品|完成)?(?:钻孔|通孔|过孔|孔|钻)(?:孔?径|直径)?(?:尺寸|大小)?',
    `${MIN}(?:finished|plated)?(?:via|pth|fhs|drill(?:ed)?|hole)(?:hole)?${SIZE}{0,2}`,
    `(?:kleinste[rs]?|${MINI})(?:bohrung|(?:bohr|loch|end)durchmesser)|(?:diametre)?(?:de)?(?:percage|trou)${MINI}`,
  ],
  copper: [COPPER],
  outerCopper: [either(COPPER, OUTER)],
  innerCopper: [either(COPPER, INNER)],
  trace: [TRACE],
  space: [SPACE],
  outerTrace: [either(TRACE, OUTER)],
  outerSpace: [either(SPACE, OUTER)],
  innerTrace: [either(TRACE, INNER)],
  innerSpace: [either(SPACE, INNER)],
  traceSpace: ['(?:min)?(?:trsp|(?:line|trace|track)ws)|pistes?isolements?|leiter(?:bahn)?breiteabstand'],
  outerTraceSpace: [either('(?:outer|外层?)(?:min)?', PAIR)],
  innerTraceSpace: [either('(?:inner|内层?)(?:min)?', PAIR)],
  boardsPerUnit: [
    '(?:每?set|每套)?[拼排连联][板版片]?数|(?:每?set|每套|[出交]货|连片)(?:单元|单片)数|(?:每set|每套)(?:片|pcs)数',
    '(?:units?|pieces?|pcbs?|boards?|pcs|quantity)per(?:panel|pnl|array|set)|(?:no)?(?:of)?ups?per(?:panel|pnl|array|set)|noofups?',
    '(?:lp|stk|stuck|leiterplatten)(?:pro|je|im)?nutzen|(?:cartes|circuits|pieces)parflan',
  ],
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
