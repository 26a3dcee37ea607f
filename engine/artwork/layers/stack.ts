import { groupBy } from '../geometry/groups';
import { type ArtworkWarning, warningsOf } from '../warning';
import type { JobFacts } from './job-file';
import { isCopper, isInner, type Layer } from './layer';
import { clueInName } from './names';

const warn = warningsOf({
  'no-copper': {
    en: 'No copper layer was recognised. Say which files are the copper layers.',
    zh: '未识别出线路层，请指定哪些文件是线路层。',
  },
  'layer-twice': {
    en: '{file} and {kept} claim to be the same copper layer; {kept} was used. If the package holds two boards, send them apart.',
    zh: '{file} 与 {kept} 为同一线路层，已采用 {kept}。若资料包含两款板，请分开提供。',
  },
  'layer-unidentified': {
    en: '{file} is a Gerber file whose layer could not be told, and was not used. If it is copper or the outline, say so.',
    zh: '{file} 是 Gerber 文件，但无法判断其图层，未使用。若它是线路层或外形，请手动指定。',
  },
  'layers-missing': {
    en: '{file} speaks of {stated} copper layers, but {found} were found. The layer count is unknown.',
    zh: '{file} 表明有 {stated} 层线路，但找到 {found} 层，层数未知。',
  },
  'outer-layer-missing': {
    en: '{file} is an inner layer, but an outer layer is missing. The layer count is unknown.',
    zh: '{file} 是内层，但缺少外层，层数未知。',
  },
  'odd-layer-count': {
    en: 'The number of copper layers found is {found}. Check that no file is missing or mistaken.',
    zh: '找到 {found} 层线路，请检查是否有文件缺失或识别有误。',
  },
});

export interface Stack {
  /** From top to bottom. */
  readonly copper: readonly Layer[];
  /** null when the files contradict each other. */
  readonly count: number | null;
  readonly warnings: readonly ArtworkWarning[];
}

const byName = new Intl.Collator('en', { numeric: true }).compare;
const byPosition = (a: Layer, b: Layer) => (a.position ?? 0) - (b.position ?? 0) || byName(a.file, b.file);
const depthOf = ({ role }: Layer) => (role === 'top' ? 0 : role === 'bottom' ? 2 : 1);

export function stackCopper(layers: readonly Layer[], job: JobFacts | null): Stack {
  const claims = [...groupBy(withSides(layers.filter(({ role }) => isCopper(role))), placeOf).values()];
  const warnings: ArtworkWarning[] = [];
  const copper = claims.map((rivals) => {
    const [kept, ...others] = rivals.sort((a, b) => standing(b) - standing(a));
    const disputed = others.filter(
      (other) => other.text !== kept.text && (kept.evidence !== 'user' || other.evidence === 'user'),
    );
    warnings.push(...disputed.map(({ file }) => warn('layer-twice', file, { kept: kept.file })));
    return kept;
  });
  copper.sort((a, b) => depthOf(a) - depthOf(b) || byPosition(a, b));
  const found = copper.length;
  const doubts = found === 0 ? [warn('no-copper', null)] : countDoubts(copper, layers, job);
  if (doubts.length === 0 && found % 2 === 1) warnings.push(warn('odd-layer-count', null, { found }));
  const unidentified = layers
    .filter(({ evidence }) => evidence === 'none')
    .map(({ file }) => warn('layer-unidentified', file));
  const isUnsure = doubts.length > 0 || (found % 2 === 1 && found > 1 && unidentified.length > 0);
  return { copper, count: isUnsure ? null : found, warnings: [...doubts, ...warnings, ...unidentified] };
}

/** Numbered layers (L1 to L4) supply whichever outer layers no other file claims. */
function withSides(copper: readonly Layer[]): Layer[] {
  const numbered = copper.filter(({ sideUnknown }) => sideUnknown).sort(byPosition);
  const lacks = (side: string) => copper.every(({ role }) => role !== side);
  const top = lacks('top') && (numbered[0]?.position ?? 0) <= 1 ? numbered.shift() : undefined;
  const bottom = lacks('bottom') ? numbered.pop() : undefined;
  return copper.map((layer) =>
    layer === top || layer === bottom ? { ...layer, role: layer === top ? 'top' : 'bottom' } : layer,
  );
}

/** Inner layers are rivals only when an attribute gives them one number, or they bear one name in two folders. */
function placeOf({ role, evidence, position, ownName }: Layer): string {
  if (!isInner(role)) return role;
  return evidence === 'attribute' && position ? `L${position}` : `inner ${ownName}`;
}

function standing({ evidence, ownName, role }: Layer): number {
  const weight = { user: 8, attribute: 4, 'job-file': 4, content: 2, name: 0, none: 0 }[evidence];
  return weight + (clueInName(ownName)?.role === role ? 1 : 0) + (/\.g[tb]l$|copper|cu\b/i.test(ownName) ? 0.5 : 0);
}

function countDoubts(copper: readonly Layer[], layers: readonly Layer[], job: JobFacts | null): ArtworkWarning[] {
  const found = copper.length;
  const inner = copper.find(({ role }) => isInner(role));
  const outers = copper.filter(({ role }) => !isInner(role)).length;
  if (inner && outers < 2) return [warn('outer-layer-missing', inner.file)];
  if (layers.some(({ evidence }) => evidence === 'user')) return [];
  const bottom = copper.find(({ role, evidence }) => role === 'bottom' && evidence === 'attribute');
  // Eagle numbers its bottom layer 16 whatever the stack.
  const byAttribute =
    bottom?.position && bottom.position !== 16 ? { file: bottom.file, layers: bottom.position } : null;
  const { file, layers: stated } = (job?.layers ? job : byAttribute) ?? { file: null, layers: null };
  // CAD tools design a single-sided board as two layers, of which one is plotted.
  const isSingleSided = found === 1 && stated === 2 && !job;
  return stated && stated > found && !isSingleSided ? [warn('layers-missing', file, { stated, found })] : [];
}
