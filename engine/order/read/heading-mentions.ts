import type { HeadingMatch } from './heading';
import { isClerical } from './other-business';
import { BLIND_OR_BURIED, featureTarget } from './targets';

/** Features that change a verdict, and that no heading names unless the order may have them: 阻抗值, Half hole count. */
const TELLING_FEATURES = Object.entries({
  impedance: /阻抗|impedan[cz]|\b(?:ctrl|controlled) imp\b/,
  'half holes': /半孔|half.?hole|castellat/,
  'gold fingers': /金手指|gold.?(?:finger|connector|tab|contact)/,
  'blind vias': /盲孔|blind(?! ?ship)/,
  'buried vias': /埋孔|buried/,
  'edge plating': /包金?边|[板侧]边.{0,2}(?:镀|金属化)|边缘?.?镀|(?:edge|side).?plat|plated.?edge|kantenmetall/,
  'carbon ink': /碳油|carbon.?(?:ink|oil|print)/,
  'peelable mask': /蓝胶|可剥|peel.?(?:able|off)/,
});
const LONGEST_MENTION = 30;

/** Takes a folded heading. */
export function byMention(name: string): HeadingMatch[] {
  if (name.length > LONGEST_MENTION || /[无非]|\b(?:non?|without) /.test(name) || isClerical(name)) return [];
  if (/盲.{0,2}埋|埋.{0,2}盲|blind.*buried|buried.*blind/.test(name))
    return [{ target: BLIND_OR_BURIED, certainty: 'guess' }];
  const id = TELLING_FEATURES.find(([, words]) => words.test(name))?.[0];
  return id ? [{ target: featureTarget(id), certainty: 'guess' }] : [];
}
