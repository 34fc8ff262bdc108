// Answers how the old text would write something new: as its nearest examples do.
import { getOrCreate, least } from '../../base/collections.js';
import type { Written, WrittenStatement, WrittenValue } from '../../parse/spans/written.js';
import { Observer, type Note } from './observer.js';
import type { Role, Trait } from './traits.js';

/** The usual value of a trait in some place; undefined if the text has no example of it. */
export type Habit = (trait: Trait) => string | undefined;

/** For each trait and each of its coarser forms, how often each value occurs. */
type Tallies = Map<string, Map<string, number>>;

/** How many statements on each side are neighbours, and how many with an example get a vote. */
const REACH = 15;
const VOTERS = 6;
/** How many statements stand for the whole text. */
const SAMPLE = 50;
const OWN_WEIGHT = 3;

export class Habits {
  private readonly tallies = new Map<WrittenStatement, Tallies>();
  private sample: WrittenStatement[] | undefined;
  private readonly overall = new Map<string, Map<string, number>>();

  constructor(private readonly written: Written) {}

  /** The habits inside a statement, or beside it. With none, those of the whole text. */
  near(statement: WrittenStatement | undefined, isInside: boolean): Habit {
    const answers = new Map<string, string | undefined>();
    const answer = (key: string): string | undefined => {
      if (!answers.has(key)) {
        answers.set(
          key,
          winnerOf(this.votesNear(key, statement, isInside) ?? this.votesOverall(key)),
        );
      }
      return answers.get(key);
    };
    return (trait) => firstAnswer(trait, answer);
  }

  /** The habits of one value, which its replacement keeps, and otherwise those around it. */
  of(value: WrittenValue, role: Role, around: Habit): Habit {
    const own = talliesOf(this.written, (observer) => observer.value(value, role));
    return (trait) => firstAnswer(trait, (key) => winnerOf(own.get(key))) ?? around(trait);
  }

  /** Tells whether a part of another text shows only traits that the old text has near a statement. */
  fits(
    other: Written,
    observe: (observer: Observer) => void,
    near: WrittenStatement | undefined,
  ): boolean {
    let fits = true;
    // The statement itself is asked first, as an edit mostly keeps its traits.
    const own = near && this.talliesOf(near);
    const nearby = new Map<string, Map<string, number> | undefined>();
    const note: Note = ([name], ...values) => {
      const has = (votes: Map<string, number> | undefined): boolean =>
        values.some((value) => votes?.has(value));
      if (!fits || has(own?.get(name!))) return;
      if (!nearby.has(name!)) nearby.set(name!, this.votesNear(name!, near, true));
      const local = nearby.get(name!);
      if (has(local)) return;
      const overall = this.votesOverall(name!);
      fits = has(overall) || (!local && !overall);
    };
    observe(new Observer(other, note, Infinity));
    return fits;
  }

  private votesNear(
    key: string,
    statement: WrittenStatement | undefined,
    isInside: boolean,
  ): Map<string, number> | undefined {
    const votes = new Map<string, number>();
    for (let step = 0, voters = 0; statement && step <= 2 * REACH && voters < VOTERS; step++) {
      // The steps go 0, -1, 1, -2, 2, and so on.
      const neighbour =
        this.written.statements[statement.index + (step % 2 === 0 ? step / 2 : -(step + 1) / 2)];
      const weight = step === 0 && isInside ? OWN_WEIGHT : 1 - voters / 100;
      if (neighbour && this.vote(neighbour, key, weight, votes)) voters++;
    }
    return votes.size > 0 ? votes : undefined;
  }

  private votesOverall(key: string): Map<string, number> | undefined {
    const { statements } = this.written;
    const step = Math.ceil(statements.length / SAMPLE);
    const votes = getOrCreate(this.overall, key, () => {
      const all = new Map<string, number>();
      for (const each of (this.sample ??= statements.filter((_, index) => index % step === 0))) {
        this.vote(each, key, 1, all);
      }
      return all;
    });
    return votes.size > 0 ? votes : undefined;
  }

  private talliesOf(statement: WrittenStatement): Tallies {
    return getOrCreate(this.tallies, statement, () =>
      talliesOf(this.written, (observer) => observer.statement(statement)),
    );
  }

  private vote(
    statement: WrittenStatement,
    key: string,
    weight: number,
    votes: Map<string, number>,
  ): boolean {
    const own = this.talliesOf(statement).get(key);
    const most = Math.max(...(own?.values() ?? []));
    for (const [value, count] of own ?? []) {
      votes.set(value, (votes.get(value) ?? 0) + (weight * count) / most);
    }
    return own !== undefined;
  }
}

function talliesOf(written: Written, observe: (observer: Observer) => void): Tallies {
  const tallies: Tallies = new Map();
  const note: Note = (trait, ...values) => {
    for (const key of values.length > 0 ? keysOf(trait) : []) {
      const counts = getOrCreate(tallies, key, () => new Map());
      for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  };
  observe(new Observer(written, note));
  return tallies;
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

function winnerOf(votes: Map<string, number> | undefined): string | undefined {
  return votes && least([...votes], ([, a], [, b]) => b - a)[0];
}
