// The inspector's process. Orders are carried out in a second thread, so that this one is free to watch what they take.
import { setPriority } from "node:os";
import { Worker } from "node:worker_threads";
import { type Order, type Reply, TOO_HEAVY } from "../../classroom/authoring/orders.ts";
import { codeOf } from "../../classroom/errors.ts";
import { endWithParent } from "../../grader/sandbox/end-with-parent.ts";

/** Of this process alone. Authors' programs run in the sandbox, under its limits. */
const CPU_SECONDS = { check: 60, other: 8 };
const RESIDENT_BYTES = 2 ** 30;
const NICENESS = 5;
const WATCH_MS = 50;

try {
  setPriority(NICENESS);
} catch {
  // It is lower already.
}

const thread = new Worker(new URL("inspector-thread.js", import.meta.url), {
  // With no more stack than the server has, what loads here loads there.
  resourceLimits: { maxOldGenerationSizeMb: 384, stackSizeMb: 1 },
});
let watch: NodeJS.Timeout | undefined;

function reply(message: Reply): void {
  clearInterval(watch);
  process.send?.(message);
}

process.on("message", (order: Order) => {
  const start = process.cpuUsage();
  const allowed = CPU_SECONDS[order.kind === "check" ? "check" : "other"];
  watch = setInterval(() => {
    const { user, system } = process.cpuUsage(start);
    if (user + system > allowed * 1e6 || process.memoryUsage.rss() > RESIDENT_BYTES) reply({ unfit: TOO_HEAVY });
  }, WATCH_MS);
  thread.postMessage(order);
});
thread.on("message", reply).on("error", (error) => {
  if (codeOf(error) !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
  reply({ unfit: TOO_HEAVY });
});
endWithParent();
