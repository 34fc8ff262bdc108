// Turns the plan into edits of the statements and graphs that change, go or come.
import { getOrCreate, groupBy } from '../../base/collections.js';
import type { Iri, Resource } from '../../model/terms.js';
import { adopting, bare, sequenceOf, tokenOf } from '../../tree/parts.js';
import { scopesOf } from '../../tree/scope.js';
import type { Body, BodyItem, Graph, Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import { TreeEdits } from '../../tree/tree-edits.js';
import type { Additions } from '../additions.js';
import { addIriLine, renameIriLine } from '../comments/iri-lines.js';
import type { Plan } from '../match/plan.js';
import { positionOf } from '../place/siblings.js';
import { placeStatements } from '../place/statements.js';
import { BlockEditor } from './edit-blocks.js';
import { NewItems, type Materials } from './new-items.js';

export class BodyEditor {
  readonly edits = new TreeEdits();
  /** For each new statement, the old one whose habits it follows. */
  readonly models = new Map<Statement, Statement | undefined>();
  private readonly makers = new Map<Statement, NewItems>();
  private readonly graphs: Graph[];
  private readonly scopeAt: ReturnType<typeof scopesOf>;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly plan: Plan,
    private readonly materials: Materials,
  ) {
    this.graphs = tree.body.items.filter((item) => item.kind === 'graph');
    this.scopeAt = scopesOf(tree);
  }

  /** `changed` are the statements that the plan is about. */
  edit(changed: readonly Statement[], additions: Additions): void {
    const { plan, edits } = this;
    const blocks = new BlockEditor(plan, additions, edits);
    const filled = new Set(
      plan.blocks.filter((each) => blocks.hasContent(each)).map(({ predicates }) => predicates),
    );
    const statesAnything = ({ subject, predicates }: Statement): boolean =>
      filled.has(predicates) ||
      (subject.kind === 'node'
        ? filled.has(subject)
        : subject.kind === 'term' && subject.reifications.length > 0);
    const removed = new Set(
      changed.filter((each) => !plan.subjects.has(each) || !statesAnything(each)),
    );

    for (const block of plan.blocks) {
      if (!removed.has(block.statement)) blocks.editBlock(block, this.makerAt(block.statement));
    }
    for (const list of plan.lists) {
      if (!removed.has(list.statement)) blocks.editList(list, this.makerAt(list.statement));
    }
    for (const [statement, subject] of plan.subjects) {
      if (subject.kind !== 'iri' || subject === statement.term || removed.has(statement)) continue;
      edits.replace(
        statement.subject,
        tokenOf(this.makerAt(statement).speller.term(subject, 'subject'), subject),
      );
      renameIriLine(statement, subject, edits);
    }
    this.addStatements(additions, removed);
    for (const maker of this.makers.values()) maker.finish();
    for (const graph of this.graphs) this.editGraph(graph, removed);
    for (const statement of removed) edits.remove(statement);
  }

  /** A graph goes with its last statement, which is then no edit of its own. */
  private editGraph(graph: Graph, removed: Set<Statement>): void {
    const { edits } = this;
    const statements = graph.body.items.filter((item) => item.kind === 'statement');
    if (
      statements.length > 0 &&
      !edits.isTouched(graph) &&
      statements.every((each) => removed.has(each))
    ) {
      for (const each of statements) removed.delete(each);
      edits.remove(graph);
      return;
    }
    const name = this.plan.images.graphOf(graph.name.term);
    if (name?.kind === 'iri' && name !== graph.name.term) {
      edits.replace(
        graph.name,
        tokenOf(
          this.makerFor(graph.start, statements[0], name).speller.term(name, 'subject'),
          name,
        ),
      );
    }
  }

  private addStatements({ statements }: Additions, removed: Set<Statement>): void {
    const { tree, plan, edits, materials } = this;
    if (statements.length === 0) return;
    const olds = groupBy(tree.statements, ({ graph }) => plan.images.graphOf(graph));
    const subjectOf = (each: Statement): Resource | undefined =>
      removed.has(each)
        ? undefined
        : (plan.subjects.get(each) ?? plan.images.successorOf(each.term));
    for (const [graph, news] of groupBy(statements, (each) => each.graph)) {
      const last = this.makerFor(tree.text.length, tree.statements.at(-1), graph);
      const sortText = (iri: Iri): string => last.speller.sortText(iri);
      let home: { body: Body; position: number; make: NewItems } | undefined;
      for (const [fresh, spot] of placeStatements(
        news,
        { all: olds.get(graph) ?? [], subjectOf },
        materials.wanted,
        { sortText, donor: materials.donor },
      )) {
        const { body, position, make } = spot
          ? {
              body: spot.sibling.parent as Body,
              position: positionOf(spot),
              make: this.makerAt(spot.sibling),
            }
          : (home ??= this.homeFor(graph, last));
        const statement = make.statement(fresh);
        make.finish();
        this.models.set(statement, spot?.sibling ?? tree.statements.at(-1));
        edits.insert(body, position, statement);
        if (spot) addIriLine(statement, spot.sibling, tree);
      }
    }
  }

  /** The place for statements that have no sibling: an empty graph of that name, or else the end of the text. */
  private homeFor(
    graph: Resource | undefined,
    make: NewItems,
  ): { body: Body; position: number; make: NewItems } {
    const { tree, graphs } = this;
    const { items } = tree.body;
    const position = items.findLastIndex(({ kind }) => kind !== 'prose') + 1 || items.length;
    if (!graph) return { body: tree.body, position, make };
    const empty = graphs.find(({ name }) => name.term === graph);
    if (empty) {
      return {
        body: empty.body,
        position: empty.body.items.length,
        make: this.makerFor(empty.start, undefined, graph),
      };
    }
    const model = graphs.findLast(
      ({ name, keyword, body }) => name.term && !(keyword + body.opener).includes('#'),
    );
    const body = sequenceOf<BodyItem, 'body'>('body', model?.body.opener ?? ' {', '}');
    const name = tokenOf(make.speller.term(graph, 'subject'), graph);
    const keyword = model?.keyword.replace(/\S$/, '$& ') ?? 'GRAPH ';
    this.edits.insert(
      tree.body,
      position,
      adopting<Graph>({ ...bare(), kind: 'graph', keyword, name, body }),
    );
    return { body, position: 0, make };
  }

  private makerAt(statement: Statement): NewItems {
    return getOrCreate(this.makers, statement, () =>
      this.makerFor(statement.start, statement, this.plan.images.graphOf(statement.graph)),
    );
  }

  private makerFor(
    offset: number,
    near: Statement | undefined,
    graph: Resource | undefined,
  ): NewItems {
    return new NewItems(this.materials, this.scopeAt(offset), near, graph);
  }
}
