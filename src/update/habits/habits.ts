// Answers how the old text would write something new: as its nearest examples do.
import { commonest, getOrCreate } from '../../base/collections.js';
import type { Statement, SyntaxTree, Token } from '../../tree/syntax-tree.js';
import { Observer, type Note } from './observer.js';
import type { Role } from './shape.js';
import type { Trait } from './traits.js';

/** The usual value of a trait in some place; undefined if the text has no example of it. */
export type Habit = (trait: Trait) => string | undefined;

/** For each trait and each of its coarser forms, how often each value occurs. */
type Tallies = Map<string, Map<string, number>>;

/** How many statements on each side are neighbours. */
const REACH = 15;
/** How many statements stand for the rest of the text. */
const SAMPLE = 50;
/** So many examples outvote one slip. */
const VOTERS = 3;

/** The items around an index, the nearest first: those at 0, -1, 1, -2 and so on from it. */
export function around<T>(items: readonly T[], index: number, reach: number): T[] {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, step) =>
    step % 2 === 0 ? step / 2 : -(step + 1) / 2,
  );
  return steps.flatMap((step) => items[index + step] ?? []);
}

export class Habits {
  private readonly tallies = new Map<Statement, Tallies>();
  private readonly habits = new Map<Statement | undefined, Habit>();
  private readonly sample: Statement[];

  /** The `ignored` statements are no examples. `otherwise` answers where the text has none. */
  constructor(
    private readonly tree: SyntaxTree,
    private readonly ignored: ReadonlySet<Statement> = new Set(),
    private readonly otherwise?: Habit,
  ) {
    const step = Math.ceil(tree.statements.length / SAMPLE);
    this.sample = tree.statements.filter((_, index) => index % step === 0);
  }

  /** The habits inside a statement, or beside it. With none, those of the whole text. */
  near(statement: Statement | undefined): Habit {
    return getOrCreate(this.habits, statement, () => {
      const neighbours = statement ? around(this.tree.statements, statement.index, REACH) : [];
      const answers = new Map<string, string | undefined>();
      const answer = (key: string): string | undefined => {
        if (!answers.has(key)) {
          answers.set(key, this.winner(key, neighbours) ?? this.winner(key, this.sample));
        }
        return answers.get(key);
      };
      return (trait) => firstAnswer(trait, answer) ?? this.otherwise?.(trait);
    });
  }

  /** The habits of one token, which its replacement keeps, and otherwise those around it. */
  of(token: Token, role: Role, surrounding: Habit): Habit {
    const own = this.talliesOf((observer) => observer.token(token, role));
    return (trait) =>
      firstAnswer(trait, (key) => [...(own.get(key)?.keys() ?? [])][0]) ?? surrounding(trait);
  }

  /** The first few statements with an example each vote for their commonest values. A tie goes to the first. */
  private winner(key: string, statements: Statement[]): string | undefined {
    const votes: string[][] = [];
    for (const statement of statements.filter((each) => !this.ignored.has(each))) {
      const counts = getOrCreate(this.tallies, statement, () =>
        this.talliesOf((observer) => observer.statement(statement)),
      ).get(key);
      if (!counts) continue;
      const most = Math.max(...counts.values());
      if (votes.push([...counts.keys()].filter((value) => counts.get(value) === most)) === VOTERS) {
        break;
      }
    }
    return commonest(votes.flat());
  }

  private talliesOf(observe: (observer: Observer) => void): Tallies {
    const tallies: Tallies = new Map();
    const note: Note = (trait, ...values) => {
      for (const key of values.length > 0 ? keysOf(trait) : []) {
        const counts = getOrCreate(tallies, key, () => new Map());
        for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    };
    observe(new Observer(this.tree, note));
    return tallies;
  }
}

/** The keys of a trait, from the finest to the coarsest. */
function keysOf(trait: Trait): string[] {
  return trait.map((_, index) => trait.slice(0, trait.length - index).join('|'));
}

function firstAnswer(
  trait: Trait,
  answer: (key: string) => string | undefined,
): string | undefined {
  return keysOf(trait).reduce<string | undefined>((found, key) => found ?? answer(key), undefined);
}
