import { MM } from '../../units/value-type';
import type { Field } from '../field';

export const ASSEMBLY_FIELDS = {
  finestPitch: { heading: { en: 'Finest pitch', zh: '最小贴片间距' }, type: MM },
} satisfies Record<string, Field>;
