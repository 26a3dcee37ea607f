import type { Finding } from '../check/finding';
import type { Profile } from '../profile/profile';
import type { Assessment } from '../result';
import type { Quote } from './quote';

/** The price, and notes that say why there is none. */
export function quoteOrder(assessment: Assessment, prices: Profile): { quote?: Quote; notes: readonly Finding[] } {
  void [assessment, prices];
  return { notes: [] };
}
