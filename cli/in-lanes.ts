/**
 * Works on at most `lanes` items at a time, and yields each outcome in the items' order, a failure included: one bad
 * item must not stop the rest.
 */
export async function* inLanes<Item, Result>(
  items: readonly Item[],
  lanes: number,
  work: (item: Item) => Promise<Result>,
) {
  const outcomes = items.map(() => Promise.withResolvers<PromiseSettledResult<Result>>());
  // The lanes share this iterator, so each item is taken once.
  const queue = items.entries();
  let wanted = true;
  async function lane(): Promise<void> {
    for (const [i, item] of queue) {
      if (!wanted) return;
      const [outcome] = await Promise.allSettled([work(item)]);
      outcomes[i].resolve(outcome);
    }
  }
  for (let i = 0; i < lanes; i++) void lane();
  try {
    for (const [i, item] of items.entries()) yield [item, await outcomes[i].promise] as const;
  } finally {
    wanted = false;
  }
}
