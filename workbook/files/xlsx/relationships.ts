import { append, children, element, removeChildren, toXml } from '../xml/element';
import { partKey, type Parts } from './parts';

const NAMESPACE = 'http://schemas.openxmlformats.org/package/2006/relationships';
/** The owner of the package's own relationships. */
export const PACKAGE = '';

export interface Relationship {
  readonly id: string;
  /** The last word of the type, which strict and transitional files share: `worksheet`, `styles`. */
  readonly kind: string;
  readonly part: string;
}

export function folderOf(part: string): string {
  return part.slice(0, part.lastIndexOf('/') + 1);
}

export function relationshipsPart(owner: string): string {
  const folder = folderOf(owner);
  return `${folder}_rels/${owner.slice(folder.length)}.rels`;
}

export function readRelationships(parts: Parts, owner: string): Relationship[] {
  const name = relationshipsPart(owner);
  if (!parts.has(name)) return [];
  return children(parts.xml(name))
    .filter(({ attributes }) => attributes.get('TargetMode') !== 'External')
    .map(({ attributes }) => ({
      id: attributes.get('Id') ?? '',
      kind: attributes.get('Type')?.split('/').at(-1) ?? '',
      part: resolve(owner, attributes.get('Target') ?? ''),
    }));
}

function resolve(owner: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[\\/]/.test(target) ? target : folderOf(owner) + target).split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** Gives the new ids, in the order of `targets`. */
export function addRelationships(parts: Parts, owner: string, type: string, targets: readonly string[]): string[] {
  const name = relationshipsPart(owner);
  if (!parts.has(name)) parts.write(name, [toXml(element('Relationships', { xmlns: NAMESPACE }))]);
  const ids: string[] = [];
  parts.edit(name, (root) => {
    const taken = new Set(children(root).map(({ attributes }) => attributes.get('Id')));
    let number = 1;
    for (const target of targets) {
      while (taken.has(`rId${number}`)) number++;
      const id = `rId${number++}`;
      append(root, element('Relationship', { Id: id, Type: type, Target: relativePath(owner, target) }));
      ids.push(id);
    }
  });
  return ids;
}

function relativePath(owner: string, target: string): string {
  const from = owner.split('/').slice(0, -1);
  const to = target.split('/');
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return '../'.repeat(from.length) + to.join('/');
}

export function removeRelationship(parts: Parts, owner: string, id: string): void {
  parts.edit(relationshipsPart(owner), (root) => removeChildren(root, (item) => item.attributes.get('Id') === id));
}

/** Cuts the owners' relationships, and removes the parts that nothing else leads to. */
export function removeDependents(parts: Parts, owners: readonly string[]): void {
  const lists = owners.map(relationshipsPart).filter((name) => parts.has(name));
  if (lists.length === 0) return;
  const before = reachableParts(parts);
  for (const name of lists) parts.remove(name);
  const after = reachableParts(parts);
  for (const [key, part] of before) {
    if (after.has(key)) continue;
    parts.remove(part);
    parts.remove(relationshipsPart(part));
  }
}

function reachableParts(parts: Parts): Map<string, string> {
  const found = new Map([[PACKAGE, PACKAGE]]);
  for (const owner of found.values()) {
    for (const { part } of readRelationships(parts, owner)) found.set(partKey(part), part);
  }
  return found;
}
