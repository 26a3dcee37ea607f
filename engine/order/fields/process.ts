import { COUNT, figureIn, MM, oneOf } from '../../units/value-type';
import type { Field } from '../field';

const IMAGING = [
  { id: 'pattern plating', zh: '正片' },
  { id: 'negative', zh: '负片' },
];

const VIA_TREATMENTS = [
  { id: 'tented', zh: '盖油' },
  { id: 'open', zh: '开窗' },
  { id: 'plugged', zh: '塞油' },
  { id: 'resin-plugged', zh: '树脂塞孔' },
];

const COLOURS = [
  { id: 'green', zh: '绿色' },
  { id: 'red', zh: '红色' },
  { id: 'blue', zh: '蓝色' },
  { id: 'yellow', zh: '黄色' },
  { id: 'white', zh: '白色' },
  { id: 'black', zh: '黑色' },
  { id: 'matte black', zh: '哑黑' },
  { id: 'matte green', zh: '哑绿' },
  { id: 'purple', zh: '紫色' },
  { id: 'none', zh: '无' },
];

export const PROCESS_FIELDS = {
  cores: { heading: { en: 'Cores', zh: '芯板张数' }, type: COUNT, multilayerOnly: true },
  prepregs: {
    heading: { en: 'Prepregs', zh: 'PP张数' },
    type: COUNT,
    help: { en: 'Sheets in each bonding layer', zh: '每个粘结层的张数' },
    multilayerOnly: true,
  },
  imaging: { heading: { en: 'Imaging process', zh: '线路工艺' }, type: oneOf(IMAGING) },
  viaTreatment: { heading: { en: 'Via treatment', zh: '过孔处理' }, type: oneOf(VIA_TREATMENTS) },
  plugFill: { heading: { en: 'Plug fill', zh: '塞孔饱满度' }, type: figureIn('percent') },
  maskColour: { heading: { en: 'Mask colour', zh: '阻焊颜色' }, type: oneOf(COLOURS, true) },
  legendColour: { heading: { en: 'Legend colour', zh: '字符颜色' }, type: oneOf(COLOURS, true) },
  maskDam: { heading: { en: 'Mask dam', zh: '阻焊桥宽' }, type: MM },
  maskClearance: { heading: { en: 'Mask clearance', zh: '阻焊开窗单边' }, type: MM, allowZero: true },
  legendStroke: { heading: { en: 'Legend stroke', zh: '字符线宽' }, type: MM },
  legendHeight: { heading: { en: 'Legend height', zh: '字符高度' }, type: MM },
} satisfies Record<string, Field>;
