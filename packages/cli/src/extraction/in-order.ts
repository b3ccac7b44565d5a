export interface Window<Result> {
  /** The most tasks that run at once. */
  running: number;
  /** No task starts while this many results wait their turn, or while their weights add up to `weight`. */
  waiting: number;
  weight: number;
  weightOf(result: Result): number;
}

/** Runs tasks side by side, and gives their results in the order of the items. A slow task holds up few others. */
export async function* inOrder<Item, Result>(
  items: AsyncIterable<Item>,
  task: (item: Item) => Promise<Result>,
  window: Window<Result>,
): AsyncGenerator<Result> {
  const started: Promise<{ result: Result; weight: number }>[] = [];
  const sleepers: (() => void)[] = [];
  const change = (): Promise<void> => new Promise((resolve) => sleepers.push(resolve));
  const announce = (): void => {
    for (const wake of sleepers.splice(0)) wake();
  };
  let [running, heldWeight] = [0, 0];
  let [isFed, isAbandoned] = [false, false];
  const isFull = (): boolean =>
    running >= window.running || started.length - running >= window.waiting || heldWeight >= window.weight;

  async function run(item: Item): Promise<{ result: Result; weight: number }> {
    running++;
    try {
      const result = await task(item);
      const weight = window.weightOf(result);
      heldWeight += weight;
      return { result, weight };
    } finally {
      running--;
      announce();
    }
  }

  // Apart from the loop below, so that results come out while the next item is still awaited.
  async function feed(): Promise<void> {
    try {
      for await (const item of items) {
        while (isFull() && !isAbandoned) await change();
        if (isAbandoned) return;
        const outcome = run(item);
        outcome.catch(() => {});
        started.push(outcome);
        announce();
      }
    } finally {
      isFed = true;
      announce();
    }
  }

  const feeding = feed();
  // Like a task's failure, this one is thrown in its turn.
  feeding.catch(() => {});
  try {
    while (!isFed || started.length > 0) {
      const first = await (started[0] ?? change());
      if (!first) continue;
      yield first.result;
      started.shift();
      heldWeight -= first.weight;
      announce();
    }
    await feeding;
  } finally {
    isAbandoned = true;
    announce();
  }
}
