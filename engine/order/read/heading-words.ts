// A heading is a word for the thing, with any of the words that leave its meaning alone, in any order and language.

interface Rule {
  readonly target: string;
  /** The heading has a word from each of these. */
  readonly needs: readonly string[];
  readonly allows: string;
  readonly isGuess?: boolean;
}

const BOARD = 'pcb pwb card board boards brd circuit the of 板 板子 线路板 电路板 产品';
const ASKED = 'required requested req reqd value spec 要求 需求';
const KIND = 'type kind name grade code cd class option 类型 类别 种类 型号 名称 规格';
const NUMBER = 'no id identifier ref reference code 号 号码 编号 编码 代码 代号 流水号';
const FINISHED = 'finished finish fin final overall total end 完成 成品 总';
const THICKNESS = 'thickness thick thk thkn 厚 厚度';
const LAMINATE = 'material materials matl mat laminate substrate 板材 板料 基材 材料 材质 基板材 覆铜板';
const HOLE = 'hole holes drill drilled drilling via vias pth fhs aperture bore 孔 钻';
const LEAST = 'min minimum minimal smallest finest 最小值 最小 最细';
const DIAMETER = 'size diameter diam dia 径 内径 直径 尺寸 大小';
const OF_HOLES = `${FINISHED} plated through thru mechanical mech 通 过 导通 机械 金属化`;

const RULES: readonly Rule[] = [
  {
    target: 'order',
    needs: [
      'order ord job quote quotation rfq enquiry inquiry contract po so wo mo traveler traveller 单 合同 流程卡',
      NUMBER,
    ],
    allows:
      'pcb sales customer client purchase work works production shop manufacturing card our your 加工 样品 制造 指令 派工 订 工 单据 客户 内部 本厂 生产 销售 采购 投产 制令 工作 委托 报价 询价 订货 任务',
  },
  {
    target: 'order',
    needs: ['order 订单 工单'],
    allows: 'sales customer purchase work production 客户 销售 采购 生产',
  },
  { target: 'quantity', needs: ['order', 'size'], allows: '' },
  // An order may be made in several lots.
  {
    target: 'quantity',
    needs: ['batch lot build make', 'size quantity pcs'],
    allows: `${BOARD} order to`,
    isGuess: true,
  },
  {
    target: 'quantity',
    needs: ['quantity quantities qty qnty qnt quant pcs pieces 数量 量 片数 块数 数目'],
    allows: `${BOARD} ${ASKED} order ordered ord po so total needed no nos product uom to 订单 订购 订货 下单 销售 采购 合同 总 数`,
  },
  {
    target: 'quantity',
    needs: ['no amount count volume ordered howmany 数 量', 'pcbs boards of order ordered 件 计划 交货 出货 投产 生产'],
    allows: '',
    isGuess: true,
  },
  { target: 'material', needs: [LAMINATE], allows: `${BOARD} ${ASKED} ${KIND} base raw tg 值 基板` },
  {
    target: 'layers',
    needs: ['layer layers lyr lyrs 层数 几层 面数 线路层'],
    allows: `${BOARD} ${ASKED} l n no nos num count ct cnt quantity qty total copper cu conductive 总 量 线路 电路 铜`,
  },
  { target: 'thickness', needs: [THICKNESS], allows: `${BOARD} ${ASKED} ${FINISHED} nominal nom t 规格 标称 及公差` },
  { target: 'thickness', needs: [THICKNESS, FINISHED], allows: `${BOARD} ${LAMINATE}` },
  {
    target: 'finish',
    needs: [
      'finish finishing treatment treat fin plating coating 处理 涂覆 涂敷 涂层 镀层 工艺 喷镀',
      'surface surf pad pads solderable 表面 焊盘',
    ],
    allows: `${BOARD} ${ASKED} ${KIND} final method process 方式 方法`,
  },
  { target: 'finish', needs: ['finish finishing'], allows: `${BOARD} ${ASKED} ${KIND} final plating copper metal` },
  { target: 'minHole', needs: [HOLE, LEAST], allows: `${BOARD} ${ASKED} ${DIAMETER} ${OF_HOLES}` },
  // The bit is larger than the hole that it leaves.
  { target: 'minHole', needs: ['bit tool 咀 嘴 钻头 刀', LEAST], allows: `${HOLE} ${DIAMETER}`, isGuess: true },
  {
    target: 'holeSize',
    needs: ['hole drill 孔 钻', 'size diameter diam dia 径 直径 尺寸 大小'],
    allows: `${FINISHED} drilled drilling`,
  },
  {
    target: 'profiling',
    needs: ['outline profile profiling contour routing 成型 外形'],
    allows: `${BOARD} ${ASKED} method process type 方式 方法 工艺 加工`,
    isGuess: true,
  },
  {
    target: 'holeCopper',
    needs: ['hole holes pth barrel 孔', 'copper cu plating 铜'],
    allows: `${THICKNESS} ${LEAST} ${ASKED} wall in through plated 壁 内 镀`,
  },
];

/** Whether the text can be cut into these words. It has no spaces to go by. */
function isMadeOf(text: string, words: readonly string[]): boolean {
  const reached = new Set([0]);
  for (const at of reached) for (const word of words) if (text.startsWith(word, at)) reached.add(at + word.length);
  return reached.has(text.length);
}

let prepared: { rule: Rule; needs: string[][]; words: string[] }[] | undefined;

/** Takes a compact heading without its unit. */
export function ruleForWords(heading: string): Pick<Rule, 'target' | 'isGuess'> | undefined {
  prepared ??= RULES.map((rule) => {
    const needs = rule.needs.map((words) => words.split(' '));
    return { rule, needs, words: [...needs.flat(), ...rule.allows.split(' ')] };
  });
  return prepared.find(
    ({ needs, words }) =>
      needs.every((choice) => choice.some((word) => heading.includes(word))) && isMadeOf(heading, words),
  )?.rule;
}

// prettier-ignore
const OFTEN_MISSPELT = [
  'quantity', 'material', 'layers', 'thickness', 'length', 'width', 'copper', 'finish', 'finished', 'surface',
  'spacing', 'diameter', 'dimension', 'minimum', 'treatment', 'customer',
];

const OFTEN_CLIPPED = ['track', 'spacing', 'drill', 'material', 'copper', 'length', 'finish', 'surface'];
const SHORTEST_MISSPELT = 5;

/** One letter added, dropped or changed, or two swapped, after the first. */
function isSlipFor(typed: string, word: string): boolean {
  let at = 0;
  while (at < word.length && typed[at] === word[at]) at++;
  const isRestSame = (skipTyped: number, skipWord: number) => typed.slice(at + skipTyped) === word.slice(at + skipWord);
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && isRestSame(2, 2);
  return at > 0 && (isRestSame(1, 0) || isRestSame(0, 1) || isRestSame(1, 1) || isSwap);
}

/** `trk`, `mtrl`: a word's first letter and some of its consonants. */
const isClipped = (typed: string, word: string) =>
  /^.[^aeiou]+$/.test(typed) && new RegExp(`^${[...typed].join('.*')}`).test(word);

const fullWord = (typed: string) =>
  typed.length >= SHORTEST_MISSPELT
    ? OFTEN_MISSPELT.find((word) => word.startsWith(typed) || isSlipFor(typed, word))
    : OFTEN_CLIPPED.find((word) => word[0] === typed[0] && isClipped(typed, word));

/** `Lenght`, `Thikness`, `Thickn.`, `min drl`. Takes a folded heading. */
export function withoutSlips(heading: string): string {
  return heading.replace(/[a-z]{3,}/g, (typed) => fullWord(typed) ?? typed);
}
