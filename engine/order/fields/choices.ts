import type { Choice } from '../../units/value-type';

export const MATERIALS: readonly Choice[] = [
  { id: 'FR4', zh: 'FR4' },
  { id: 'Aluminium', zh: '铝基' },
  { id: 'CEM-1', zh: 'CEM-1' },
  { id: 'CEM-3', zh: 'CEM-3' },
  { id: 'GETEK', zh: 'GETEK' },
  { id: 'Arlon', zh: 'Arlon' },
  { id: 'Arlon ceramic', zh: 'Arlon 陶瓷料' },
  { id: 'Rogers', zh: 'Rogers' },
  { id: 'Taconic', zh: 'Taconic' },
  { id: 'PTFE', zh: '铁氟龙' },
  { id: 'FR-1', zh: 'FR-1' },
  { id: 'FR-2', zh: 'FR-2' },
  { id: 'XPC', zh: 'XPC' },
];

export const FINISHES: readonly Choice[] = [
  { id: 'HASL', zh: '有铅喷锡' },
  { id: 'Lead-free HASL', zh: '无铅喷锡' },
  { id: 'ENIG', zh: '沉金' },
  { id: 'Immersion silver', zh: '沉银' },
  { id: 'Immersion tin', zh: '沉锡' },
  { id: 'OSP', zh: '抗氧化' },
  { id: 'Flash gold', zh: '电金' },
  { id: 'Hard gold', zh: '电硬金' },
  { id: 'ENEPIG', zh: '镍钯金' },
  { id: 'Rosin', zh: '松香' },
  { id: 'Bare copper', zh: '裸铜' },
];

export const PROFILINGS: readonly Choice[] = [
  { id: 'rout', zh: '锣板' },
  { id: 'punch', zh: '啤板' },
];

export const FEATURES: readonly Choice[] = [
  { id: 'half holes', zh: '半孔' },
  { id: 'edge plating', zh: '包金边' },
  { id: 'carbon ink', zh: '碳油' },
  { id: 'thick gold', zh: '电厚金' },
  { id: 'covered vias', zh: '过孔不允许发红' },
  { id: 'impedance', zh: '阻抗' },
  { id: 'two cores', zh: '双芯板' },
  { id: 'V-cut', zh: 'V割' },
  { id: 'breakaway tabs', zh: '邮票孔' },
  { id: 'gold fingers', zh: '金手指' },
  { id: 'peelable mask', zh: '蓝胶' },
  { id: 'blind vias', zh: '盲孔' },
  { id: 'buried vias', zh: '埋孔' },
  { id: 'plugged vias', zh: '塞孔' },
  { id: 'resin-plugged vias', zh: '树脂塞孔' },
  { id: 'no solder balls in vias', zh: '过孔不允许藏锡珠' },
  { id: 'BGA', zh: 'BGA' },
  { id: 'high frequency', zh: '高频板' },
  { id: 'inductor traces', zh: '电感线' },
  { id: 'ringless holes', zh: '无环金属化孔' },
  { id: 'figure-8 holes', zh: '8字孔' },
  { id: 'T-slots', zh: 'T形槽' },
  { id: 'edge slots', zh: '板边槽孔' },
  { id: 'inside corners', zh: '内角' },
  { id: 'uncut mask-open pads', zh: '不允许掏铜的开窗焊盘' },
  { id: 'ink-free holes', zh: '孔内不允许入油或上锡' },
  { id: 'large rings', zh: '焊环过大' },
  { id: 'added markings', zh: '添加标记' },
  { id: 'keep inner pads', zh: '保留内层独立焊盘' },
  { id: 'no V-cut test pads', zh: '不加V割测试点' },
];
