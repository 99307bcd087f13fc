// The script of the browser's worker. Its first message brings the port on which it takes orders.
import { Guest, type Watcher } from "../guest/guest.ts";
import { OUTPUT_BYTES, STACK_FRAMES } from "../guest/limits.ts";
import { Printout, PRINTOUTS_BYTES, printoutsIn } from "../guest/printout.ts";
import type { Isolate } from "../sandbox/sandbox.ts";
import { FlowRecorder } from "./flow.ts";
import { runResult } from "./run-result.ts";
import type { WorkerNotice, WorkerOrder } from "./worker-messages.ts";

type Notify = (notice: WorkerNotice) => void;

/** A loop that prints must not flood the page with messages. */
const MOST_ECHOES = 2000;

class EchoedPrintout extends Printout {
  readonly #decoder = new TextDecoder();
  readonly #notify: Notify;
  #echoes = 0;

  constructor(memory: ArrayBuffer, notify: Notify) {
    super(memory, 0, OUTPUT_BYTES);
    this.#notify = notify;
  }

  override write(bytes: Uint8Array): void {
    super.write(bytes);
    if (!this.overflowed && this.#echoes++ < MOST_ECHOES) {
      this.#notify({ kind: "printed", text: this.#decoder.decode(bytes, { stream: true }) });
    }
  }
}

function isolateOf(guest: Guest, notify: Notify, watcher?: Watcher): Isolate {
  return {
    async run(program, scene) {
      const memory = new ArrayBuffer(PRINTOUTS_BYTES);
      const printouts = { ...printoutsIn(memory), stdout: new EchoedPrintout(memory, notify) };
      const ending = guest.run(program, scene, printouts, watcher);
      return { ...ending, stdout: printouts.stdout.text(), stderr: printouts.stderr.text() };
    },
  };
}

function serve(port: MessagePort): void {
  const notify: Notify = port.postMessage.bind(port);
  let guest: Guest | undefined;

  async function obey(order: WorkerOrder): Promise<WorkerNotice> {
    if (order.kind === "boot") {
      const image = await order.image.arrayBuffer();
      guest = new Guest(await WebAssembly.compile(await order.python.arrayBuffer()), () => image);
      return { kind: "ready" };
    }
    if (!guest) throw new Error("The worker has not booted.");
    if (order.kind === "run") return { kind: "ran", result: await runResult(isolateOf(guest, notify), order.request) };
    const recorder = new FlowRecorder();
    await runResult(isolateOf(guest, notify, recorder), order.request);
    return { kind: "traced", flow: recorder.flow };
  }

  port.onmessage = ({ data }: MessageEvent<WorkerOrder>) =>
    obey(data).then(notify, (error: unknown) => notify({ kind: "fault", detail: String(error) }));
}

Error.stackTraceLimit = STACK_FRAMES;
addEventListener("message", ({ ports: [port] }) => serve(port), { once: true });
