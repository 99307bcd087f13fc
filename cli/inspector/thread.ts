// The inspector's second thread, which carries out its orders.
import { parentPort } from "node:worker_threads";
import type { Input, Order, OrderKind, Output, Reply } from "../../classroom/authoring/orders.ts";
import { messageOf } from "../../classroom/errors.ts";
import { UnfitZip } from "../../grader/authoring/unzip.ts";
import { SandboxFault } from "../../grader/sandbox/fault.ts";
import { check, withAuthorsPaths, preview } from "./readings.ts";
import { copy, fromWork, template, unzip } from "./starts.ts";

const work: { [Kind in OrderKind]: (input: Input<Kind>) => Output<Kind> | Promise<Output<Kind>> } = {
  template,
  fromWork,
  copy,
  unzip,
  preview,
  check,
};

async function carryOut<Kind extends OrderKind>({ kind, input }: Order<Kind>): Promise<Reply<Kind>> {
  try {
    return { output: await work[kind](input) };
  } catch (error) {
    if (error instanceof SandboxFault) throw error;
    if (error instanceof UnfitZip) return { unfit: error.unfit };
    // Not only a BrokenExercise: a writer's wrong option, or a nesting too deep for the stack, is the author's too.
    const message = withAuthorsPaths(messageOf(error));
    return { unfit: { reason: "broken", subject: message, message } };
  }
}

parentPort?.on("message", async (order: Order) => parentPort?.postMessage(await carryOut(order)));
