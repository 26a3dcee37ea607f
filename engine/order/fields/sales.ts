import { COUNT, FLAG, oneOf } from '../../units/value-type';
import type { Field } from '../field';

const REGIONS = [
  { id: 'domestic', zh: '国内' },
  { id: 'foreign', zh: '国外' },
];

export const SALES_FIELDS = {
  customerRegion: { heading: { en: 'Customer region', zh: '客户地区' }, type: oneOf(REGIONS) },
  newCustomer: { heading: { en: 'New customer', zh: '新客户' }, type: FLAG },
  sample: { heading: { en: 'Sample', zh: '样板' }, type: FLAG },
  repeatOrder: { heading: { en: 'Repeat order', zh: '返单' }, type: FLAG },
  testPoints: { heading: { en: 'Test points', zh: '测试点数' }, type: COUNT },
} satisfies Record<string, Field>;
