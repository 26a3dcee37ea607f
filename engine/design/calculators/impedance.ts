import * as z from 'zod/mini';
import { fill, type Message } from '../../message';
import { Decimal } from '../../units/decimal';
import { figureIn, FOIL, MM, oneOf } from '../../units/value-type';
import { defineCalculator } from '../calculator';
import { citedRow, FIGURE, refuseInputs } from './calculator-tables';

const STRUCTURES = [
  { id: 'microstrip', zh: '表面微带线', synonyms: ['微带线'] },
  { id: 'stripline', zh: '对称带状线', synonyms: ['带状线'] },
  { id: 'dual stripline', zh: '双带状线', synonyms: ['offset stripline', '非对称带状线'] },
];

/** Z = scale · ln[(heightFactor·H + copperFactor·T) / (divisor · (widthFactor·W + T))] / √(εr + permittivityAdded) */
const FORMULA = z.object({
  scale: FIGURE,
  permittivityAdded: FIGURE,
  heightFactor: FIGURE,
  copperFactor: FIGURE,
  divisor: FIGURE,
  widthFactor: FIGURE,
  widthRatioUnder: FIGURE,
  /** A dual stripline's Z is also multiplied by 1 − H / (offsetDivisor · (H + C + T)). */
  offsetDivisor: z.optional(FIGURE),
});

interface Stack {
  readonly height: Decimal;
  readonly thickness: Decimal;
  readonly permittivity: Decimal;
  readonly layerGap: Decimal | undefined;
}

const WORDS = {
  neither: { en: 'Give a trace width, a target impedance, or both.', zh: '请填写线宽或目标阻抗，也可两者都填。' },
  permittivity: { en: 'No laminate has a permittivity under 1.', zh: '相对介电常数不能小于 1。' },
  noGap: {
    en: 'A dual stripline needs the gap between its signal layers.',
    zh: '双带状线须填写两信号层之间的介质厚度。',
  },
  tooWide: {
    en: 'The formula holds only for traces under {widest} mm on this dielectric. For {width} mm, use a field solver.',
    zh: '在此介质厚度下，公式只适用于小于 {widest} mm 的线宽。线宽 {width} mm 请用场求解器计算。',
  },
  targetTooLow: {
    en: '{target} Ω needs a trace wider than {widest} mm, where the formula no longer holds; at that width it gives {least} Ω. Use a field solver.',
    zh: '{target} Ω 所需线宽大于 {widest} mm，超出公式的适用范围；该线宽下为 {least} Ω。请用场求解器计算。',
  },
  targetTooHigh: {
    en: 'No trace is narrow enough for {target} Ω in this stack: thicken the dielectric or thin the copper.',
    zh: '在此叠层下，任何线宽都达不到 {target} Ω：请加厚介质或减薄铜厚。',
  },
  thickCopper: {
    en: 'The copper is too thick beside this dielectric for the formula to hold. Use a field solver.',
    zh: '相对于介质厚度，铜厚过大，公式不适用。请用场求解器计算。',
  },
  bare: {
    en: 'The formula is for bare copper: solder mask lowers the impedance.',
    zh: '公式按无涂覆导线计算，覆盖阻焊后阻抗会降低。',
  },
};

function lineOf(formula: z.infer<typeof FORMULA>, { height, thickness, permittivity, layerGap }: Stack) {
  const { offsetDivisor, widthFactor } = formula;
  const offset = offsetDivisor
    ? height.div(offsetDivisor.times(height.plus(layerGap ?? refuseInputs(WORDS.noGap)).plus(thickness)))
    : 0;
  const scale = formula.scale.times(Decimal.sub(1, offset)).div(permittivity.plus(formula.permittivityAdded).sqrt());
  const reach = formula.heightFactor.times(height).plus(formula.copperFactor.times(thickness)).div(formula.divisor);
  return {
    ohmsAt: (width: Decimal) => scale.times(reach.div(widthFactor.times(width).plus(thickness)).ln()),
    widthFor: (ohms: Decimal) => reach.div(ohms.div(scale).exp()).minus(thickness).div(widthFactor),
  };
}

export const IMPEDANCE = defineCalculator({
  id: 'impedance',
  title: { en: 'Microstrip and stripline impedance', zh: '微带线与带状线阻抗' },
  help: {
    en: 'A first estimate of a single trace’s impedance, and the width for a target, by the formulas of SJ 20748.',
    zh: '按 SJ 20748 的公式初步估算单端走线的阻抗，或按目标阻抗求线宽。',
  },
  inputs: {
    structure: { label: { en: 'Structure', zh: '结构' }, type: oneOf(STRUCTURES), default: 'microstrip' },
    height: {
      label: { en: 'Dielectric height', zh: '介质厚度' },
      help: { en: 'From the trace to the nearest plane', zh: '走线到最近参考层的距离' },
      type: MM,
    },
    width: { label: { en: 'Trace width', zh: '线宽' }, type: MM, optional: true },
    target: { label: { en: 'Target impedance', zh: '目标阻抗' }, type: figureIn('ohm'), optional: true },
    copper: { label: { en: 'Finished copper', zh: '完成铜厚' }, type: FOIL, default: '1oz' },
    permittivity: {
      label: { en: 'Relative permittivity', zh: '相对介电常数' },
      help: { en: 'From the laminate’s data sheet', zh: '见板材规格书' },
      type: figureIn('ratio'),
      default: '4.5',
    },
    layerGap: {
      label: { en: 'Gap between signal layers', zh: '信号层间介质厚度' },
      help: { en: 'For a dual stripline only', zh: '仅用于双带状线' },
      type: MM,
      optional: true,
    },
  },
  outputs: {
    impedance: { label: { en: 'Impedance', zh: '特性阻抗' }, unit: 'ohm' },
    widthForTarget: { label: { en: 'Width for the target', zh: '目标阻抗对应线宽' }, unit: 'mm' },
    widest: { label: { en: 'The formula holds for traces under', zh: '公式适用的线宽上限' }, unit: 'mm' },
  },
  example: { structure: 'stripline', height: '0.2', width: '0.15', target: '50' },
  work({ structure, height, width, target, copper, permittivity, layerGap }) {
    if (!width && !target) refuseInputs(WORDS.neither);
    if (permittivity.lt(1)) refuseInputs(WORDS.permittivity);
    const { source, ...formula } = citedRow('impedance', structure, FORMULA);
    const line = lineOf(formula, { height, thickness: copper.div(1000), permittivity, layerGap });
    const widest = height.times(formula.widthRatioUnder);
    const least = line.ohmsAt(widest).toDecimalPlaces(1);
    if (least.lte(0)) return { outputs: {}, warnings: [WORDS.thickCopper] };

    const warnings: Message[] = [];
    const ohms = width?.lt(widest) ? line.ohmsAt(width).toDecimalPlaces(2) : undefined;
    if (width && !ohms) warnings.push(fill(WORDS.tooWide, { width, widest }));
    const solved = target && line.widthFor(target).toDecimalPlaces(3);
    const found = solved?.gt(0) && solved.lt(widest) ? solved : undefined;
    if (target && !found)
      warnings.push(fill(solved?.gt(0) ? WORDS.targetTooLow : WORDS.targetTooHigh, { target, widest, least }));
    if (structure === 'microstrip' && (ohms ?? found)) warnings.push(WORDS.bare);
    const cited = (value: Decimal | undefined) => value && { value, source };
    return { outputs: { impedance: cited(ohms), widthForTarget: cited(found), widest: cited(widest) }, warnings };
  },
});
