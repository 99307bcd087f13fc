export const EXIT = { passed: 0, failed: 1, usage: 2, fault: 3 } as const;

/** Says what stopped a command, and gives its exit status. The classes load only now, to keep every start short. */
export async function reportFailure(error: unknown): Promise<number> {
  const [{ UsageError }, { SetupError, Refusal }, { BrokenExercise }, { SandboxFault }] = await Promise.all([
    import("./usage-error.ts"),
    import("../classroom/errors.ts"),
    import("../grader/exercises/exercise.ts"),
    import("../grader/sandbox/fault.ts"),
  ]);
  // `await using` wraps the first failure in a later one.
  while (error instanceof SuppressedError) error = error.suppressed;
  const isWrongUsage = [UsageError, SetupError, Refusal, BrokenExercise].some((kind) => error instanceof kind);
  const isExplained = isWrongUsage || error instanceof SandboxFault;
  console.error("faisca:", isExplained && error instanceof Error ? error.message : error);
  return isWrongUsage ? EXIT.usage : EXIT.fault;
}
