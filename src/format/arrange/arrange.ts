import { getOrCreate } from '../../base/collections.js';
import type { Compare } from '../../base/comparators.js';
import type { BlankNode, BlankNodes } from '../../model/blank-nodes.js';
import type { Directives } from '../../model/directive.js';
import type { Document } from '../../model/document.js';
import type { Body, Section } from '../../model/sections.js';
import { type Blank, RDF_NIL, type Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Style } from '../../options/style.js';
import { cycleHeads } from './cycles.js';
import { Annotations } from './inline-annotations.js';
import { besideSubject, encloseInStatement, settled, settleStatement } from './place-comments.js';
import { Positions } from './positions.js';
import { partOf } from './section-parts.js';
import { ShortForms } from './short-forms.js';
import type { Graph, Parts, Statement, Tree } from './tree.js';
import { type Context, ValueBuilder } from './value-builder.js';

export interface ArrangeOptions {
  nodes: BlankNodes;
  style: Style;
  /** Nodes to label even if they could nest. */
  pinned: ReadonlySet<Blank>;
  /** Chooses among the nodes of a cycle that have the same content. */
  breakTie: Compare<Blank>;
}

/** Turns a graph into a tree. Statements and items are in the order they were first written. */
export function arrange(document: Document, options: ArrangeOptions): Tree {
  const { nodes } = options;
  const annotations = new Annotations(document);
  const shortForms = new ShortForms(nodes, annotations, options.pinned);
  const labelled = new Set<Blank>();
  for (const node of nodes.all) {
    if (shortForms.needsLabel(node)) labelled.add(node.term);
  }
  for (const head of cycleHeads(nodes, shortForms, labelled, options.breakTie)) labelled.add(head);

  const statements = new Statements(
    {
      nodes,
      annotations,
      shortForms,
      labelled,
      labelAll: options.style.labelAllBlankNodes,
    },
    options.style,
    options.style.keepOrder ? new Positions(document, annotations) : undefined,
  );
  statements.addAll(document.triples.all);
  const directives = settleDirectives(document.directives);
  return { ...statements.partsOf(document), header: document.header, directives, labelled };
}

function settleDirectives({ version, base, prefixes, groups, orphans }: Directives): Directives {
  return {
    groups,
    version: version && settled(version),
    base: base && settled(base),
    prefixes: prefixes.map(settled),
    orphans,
  };
}

/** The statements of each section, by subject. */
class Statements {
  private readonly bySection = new Map<Section, Map<Resource, Statement>>();
  private readonly values: ValueBuilder;
  /** Most triples go where the one before them went. */
  private latest: { section: Section; subject: Resource; statement: Statement } | undefined;

  constructor(
    private readonly context: Omit<Context, 'statementOf'>,
    private readonly style: Style,
    private readonly positions: Positions | undefined,
  ) {
    this.values = new ValueBuilder({
      ...context,
      statementOf: ({ section, subject }) => this.bySection.get(section)?.get(subject),
    });
  }

  addAll(triples: readonly Triple[]): void {
    const { nodes, shortForms, annotations, labelled } = this.context;
    const isNamed = (triple: Triple): boolean =>
      triple.subject.kind === 'iri' && !annotations.targetOf(triple);
    // An annotation may have comments for a later statement, which must exist by then.
    if (!annotations.isEmpty) {
      for (const triple of triples.filter(isNamed)) this.statementFor(triple);
    }
    triples.forEach((triple) => {
      if (isNamed(triple)) this.values.addItem(this.statementFor(triple), triple, 0);
    });

    for (const node of nodes.all) {
      if (!labelled.has(node.term) && shortForms.usesOf(node).length === 0) {
        this.addUnreferenced(node);
      }
    }
    // The set grows during the loop, by the nodes at which nesting stops.
    for (const term of labelled) {
      for (const triple of shortForms.propertiesOf(nodes.get(term))) {
        this.values.addItem(this.statementFor(triple), triple, 0);
      }
    }
  }

  partsOf({ sections, footer }: Body): Parts {
    const parts = sections.map((section) => {
      const statements = this.statementsIn(section);
      statements.forEach(settleStatement);
      const graphs = [...section.graphBlocks.values()].map((block): Graph =>
        settled({ ...this.partsOf(block), subject: block.name, comments: block.comments }),
      );
      const { lead } = section;
      const first = lead?.isGraph
        ? graphs.find(({ subject }) => subject === lead.term)
        : lead && statements.get(lead.term);
      const elements = this.positions?.sorted(section, statements, graphs) ?? [
        ...statements.values(),
        ...graphs,
      ];
      return partOf(section, elements, first, this.style.headings);
    });
    return { parts, footer };
  }

  private addUnreferenced(node: BlankNode): void {
    const statement = this.listStatement(node) ?? this.unnamedStatement(node);
    if (statement) this.statementsIn(node.outgoing[0]!.section).set(node.term, statement);
    else this.context.labelled.add(node.term);
  }

  private listStatement(node: BlankNode): Statement | undefined {
    const { shortForms } = this.context;
    const cell = node.outgoing.length > 2 ? shortForms.cellOf(node) : undefined;
    if (!cell || !shortForms.isList(cell.rest.object)) return undefined;
    const list = this.values.list(node.term, 0);
    const statement = this.statementWithout([cell.first, cell.rest], list, node);
    encloseInStatement(list, statement);
    return statement;
  }

  private unnamedStatement(node: BlankNode): Statement | undefined {
    if (this.context.labelAll) return undefined;
    const reification = this.context.shortForms.reificationOf(node);
    if (reification) {
      const hidden: Triple[] = [];
      const reified = this.values.reified(reification, 0, hidden);
      const statement = this.statementWithout([reification], reified, node);
      for (const triple of hidden) besideSubject(triple, statement);
      return statement;
    }
    const nested = this.values.nested(node, 0);
    const statement = createStatement(nested);
    encloseInStatement(nested, statement);
    return statement;
  }

  /** A statement with those triples of a node that its subject does not show. */
  private statementWithout(
    shown: Triple[],
    subject: Statement['subject'],
    node: BlankNode,
  ): Statement {
    const statement = createStatement(subject);
    for (const triple of node.outgoing) {
      if (!shown.includes(triple)) this.values.addItem(statement, triple, 0);
    }
    return statement;
  }

  private statementFor({ section, subject }: Triple): Statement {
    const { latest } = this;
    if (latest?.subject === subject && latest.section === section) return latest.statement;
    const statements = this.statementsIn(section);
    let statement = statements.get(subject);
    if (!statement) {
      statement = createStatement(subject === RDF_NIL ? this.values.list(subject, 0) : subject);
      statements.set(subject, statement);
    }
    this.latest = { section, subject, statement };
    return statement;
  }

  private statementsIn(section: Section): Map<Resource, Statement> {
    return getOrCreate(this.bySection, section, () => new Map());
  }
}

function createStatement(subject: Statement['subject']): Statement {
  return { subject, items: [], comments: undefined };
}
