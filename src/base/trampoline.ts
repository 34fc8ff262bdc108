/** A recursive function that yields its calls instead of making them. */
export type Task = Generator<Task, void, void>;

/** Runs a task and all that it yields, depth first. No depth of nesting can overflow the stack. */
export function runTask(task: Task): void {
  for (const stack = [task]; stack.length > 0;) {
    const step = stack.at(-1)!.next();
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
}
