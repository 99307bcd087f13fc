/** For a child process: it ends when its parent does, and no sooner. */
export function endWithParent(): void {
  // A plain exit would wait for work that is still running on another thread.
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
  // Ctrl-C reaches the whole group, and the parent may still have work for this process.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => undefined);
}
