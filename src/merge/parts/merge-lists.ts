import { runsAfter, sameItems } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { mergeLines } from '../../base/lines/line-merge.js';
import {
  both,
  clashes,
  OTHER,
  pickFor,
  SIDES,
  three,
  VERSIONS,
  type Side,
  type Three,
  type VersionName,
} from '../../base/three-way.js';
import { isItemLink, linkOf } from '../../compare/folded-lists.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import { propertiesText } from '../../model/identity/fingerprints.js';
import { standsForSet } from '../../model/known-predicates.js';
import { describeTerm } from '../../model/term-text.js';
import { RDF_FIRST, type Blank, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Branches } from '../align/three-way-changes.js';

/** Merges the order of the items of lists. Which items stay is decided as for any triple. */
export class ListMerger {
  /** The lists that are no sets, and in which the edits of the two sides touch. */
  readonly editedTwice: BlankNode[] = [];
  private readonly orders = new Map<Term, Three<Term[]>>();

  constructor(private readonly branches: Branches) {
    const { base } = branches.versions;
    for (const list of base.nodes.all) {
      if (list.outgoing[0] && isItemLink(list.outgoing[0])) this.merge(list);
    }
  }

  /** The links from a list to its cells, in their merged order. */
  sorted(links: Triple[], winner: VersionName): Triple[] {
    const { subject } = links[0]!;
    const order =
      this.orders.get(subject)?.[winner] ?? VERSIONS.flatMap((name) => this.cellsOf(subject, name));
    const places = new Map([...new Set(order)].map((cell, place) => [cell, place]));
    return links.sort((a, b) => places.get(a.object)! - places.get(b.object)!);
  }

  linksOf(list: Term, name: VersionName): Triple[] {
    return this.branches.versions[name].nodes.find(list)?.outgoing ?? [];
  }

  private cellsOf(list: Term, name: VersionName): Term[] {
    return this.linksOf(list, name).map(({ object }) => object);
  }

  private merge(list: BlankNode): void {
    const { term, incoming } = list;
    const cells = three((name) => this.cellsOf(term, name));
    const isSet = standsForSet(incoming[0]!.predicate);
    if (!isSet && this.haveTouchingEdits(term)) {
      this.editedTwice.push(list);
      this.orders.set(
        term,
        three((name) => [...cells[name], ...VERSIONS.flatMap((each) => cells[each])]),
      );
      return;
    }
    if (SIDES.every((side) => sameItems(cells[side], cells.base))) return;
    const has = three((name) => new Set(cells[name]));
    const isAnchor = (cell: Term): boolean => VERSIONS.every((name) => has[name].has(cell));
    const anchors = three((name) => cells[name].filter(isAnchor));
    const orders = three((name) => anchors[name].map((cell) => (cell as Blank).id).join());

    const runs = both((side) =>
      runsAfter(this.linksOf(term, side), ({ object }) => (isAnchor(object) ? object : undefined)),
    );
    const between = new Map<Term | undefined, Term[]>();
    for (const anchor of [undefined, ...anchors.base]) {
      const run = both((side) => runs[side].get(anchor) ?? []);
      if (run.ours.length + run.theirs.length === 0) continue;
      const own = both((side) =>
        run[side].filter(({ object }) => !has.base.has(object) && !has[OTHER[side]].has(object)),
      );
      // The order must not depend on which side is ours.
      const texts = both((side) => this.textOf(run[side], side));
      const sides = SIDES.toSorted(
        (a, b) =>
          Math.sign(own[b].length) - Math.sign(own[a].length) ||
          compareCodePoints(texts[a], texts[b]),
      );
      between.set(
        anchor,
        sides.flatMap((side) => run[side].map(({ object }) => object)),
      );
    }

    const leaderFor = (winner: VersionName): Term[] => {
      const order = clashes(orders) && isSet ? orders.base : pickFor(winner, orders);
      return anchors[VERSIONS.find((name) => orders[name] === order)!];
    };
    const withRuns = (anchor: Term | undefined): Term[] => [
      ...(anchor ? [anchor] : []),
      ...(between.get(anchor) ?? []),
    ];
    // Where a side has deleted the list, or the base prevails, there is nothing to merge.
    const orderFor = (winner: VersionName): Term[] => [
      ...[undefined, ...leaderFor(winner)].flatMap(withRuns),
      ...cells.base,
    ];
    this.orders.set(term, three(orderFor));
  }

  /** The items of a list stand in a relation, as in `( width height )`, so neighbours change together. */
  private haveTouchingEdits(list: Term): boolean {
    const items = three((name) => {
      const { nodes } = this.branches.versions[name];
      const itemOf = (cell: Term): Term => linkOf(nodes.find(cell)!, RDF_FIRST)!.object;
      return this.cellsOf(list, name).map((cell) =>
        describeTerm(itemOf(cell), ({ id }) => `_:${id}`),
      );
    });
    return (
      SIDES.every((side) => items[side].length > 0) &&
      mergeLines(items, (item) => item, 'conflict').conflict
    );
  }

  private textOf(links: Triple[], side: Side): string {
    const { nodes, fingerprints } = this.branches.versions[side];
    const textOf = (cell: BlankNode): string =>
      propertiesText(cell.outgoing) + fingerprints.deepHash(cell);
    return links.map(({ object }) => textOf(nodes.find(object)!)).join('\n');
  }
}
