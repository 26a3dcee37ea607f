import { TEXT } from '../../units/value-type';
import type { Field } from '../field';

export const PACKAGE_FIELDS = {
  packages: { heading: { en: 'Packages', zh: '封装' }, type: TEXT },
} satisfies Record<string, Field>;
