// Finds where a text states a triple, and who owns a comment. It builds only the statements that it must.
import { addTo, getOrCreate } from '../base/collections.js';
import type { Resource } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { descendantsOf, indexFrom } from './parts.js';
import type {
  Annotation,
  Body,
  BodyItem,
  Comment,
  CommentPlace,
  Item,
  ObjectItem,
  Sequence,
  Statement,
  SyntaxTree,
} from './syntax-tree.js';

/** Where a comment stands. Prose is its own owner, and has no place. */
export interface Slot {
  readonly owner: Item | Sequence;
  readonly place?: CommentPlace;
}

const PLACES: CommentPlace[] = ['above', 'after', 'below'];

export class TreeIndex {
  private bySubject: Map<Resource, Statement[]> | undefined;
  private readonly byTriple = new Map<Statement, Map<Triple, ObjectItem | Annotation>>();
  private slots: Map<Comment, Slot> | undefined;

  constructor(readonly tree: SyntaxTree) {}

  /** The statements that have a triple of a subject, also inside brackets. */
  statementsWith(subject: Resource): readonly Statement[] {
    if (!this.bySubject) {
      const bySubject = (this.bySubject = new Map<Resource, Statement[]>());
      for (const statement of this.tree.statements) {
        for (const each of statement.triples) {
          if (bySubject.get(each.subject)?.at(-1) !== statement) {
            addTo(bySubject, each.subject, statement);
          }
        }
      }
    }
    return this.bySubject.get(subject) ?? [];
  }

  /** The first item that states a triple of the tree's document. `( … )` and `<< … >>` have none for some. */
  itemStating(triple: Triple): ObjectItem | Annotation | undefined {
    for (const statement of this.statementsWith(triple.subject)) {
      const item = getOrCreate(this.byTriple, statement, () => {
        const items = descendantsOf(statement).filter((part) => 'triple' in part);
        return new Map(items.toReversed().map((each) => [each.triple, each]));
      }).get(triple);
      if (item) return item;
    }
    return undefined;
  }

  /** Undefined for a comment inside a token, as in `<< s # here⏎ p o >>`. */
  slotOf(comment: Comment): Slot | undefined {
    if (!this.slots) this.addBody(this.tree.body);
    const statement = this.statementAt(comment.start);
    if (!this.slots!.has(comment) && statement) {
      descendantsOf(statement).forEach((owner) => this.add(owner));
    }
    return this.slots!.get(comment);
  }

  /** The directive, statement or graph that has a comment inside one of its tokens. */
  itemAround({ start }: Comment): BodyItem {
    const statement = this.statementAt(start);
    const { items } = this.tree.body;
    return statement && statement.end > start ? statement : items[indexFrom(items, start) - 1]!;
  }

  /** The last statement that starts before an offset. */
  statementAt(offset: number): Statement | undefined {
    const { statements } = this.tree;
    return statements[indexFrom(statements, offset) - 1];
  }

  private addBody(body: Body): void {
    this.add(body);
    for (const item of body.items) {
      this.add(item);
      if (item.kind === 'graph') this.addBody(item.body);
    }
  }

  private add(owner: Item | Sequence): void {
    const slots = (this.slots ??= new Map<Comment, Slot>());
    if (owner.kind === 'prose') slots.set(owner.comment, { owner });
    for (const place of PLACES) {
      for (const comment of owner[place]) slots.set(comment, { owner, place });
    }
  }
}
