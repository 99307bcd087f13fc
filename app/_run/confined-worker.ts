import type { WorkerNotice, WorkerOrder } from "../../grader/practice/worker-messages.ts";
import type { RuntimeFiles } from "./download-runtime.ts";

/**
 * A worker inside a sandboxed iframe, from which it gets an opaque origin and a policy that allows no connection. So the
 * code that it runs, which may be someone else's, has no cookies, no storage and no network.
 */
export class ConfinedWorker {
  readonly ready: Promise<unknown>;
  readonly #iframe = document.createElement("iframe");
  readonly #port: MessagePort;
  readonly #ended = new AbortController();
  #listener: (notice: WorkerNotice) => void = () => {};

  constructor({ worker, python, image }: RuntimeFiles) {
    const { port1, port2 } = new MessageChannel();
    const iframe = this.#iframe;
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<WorkerNotice>) => this.#listener(data);
    const onCrash = ({ source, data }: MessageEvent) => {
      if (source === iframe.contentWindow) this.#listener({ kind: "fault", detail: String(data) });
    };
    addEventListener("message", onCrash, { signal: this.#ended.signal });
    iframe.sandbox.add("allow-scripts");
    Object.assign(iframe, { src: "/api/practice/frame", hidden: true, title: "Faísca" });
    // An opaque origin has no name to address.
    iframe.addEventListener("load", () => iframe.contentWindow?.postMessage(worker, "*", [port2]), { once: true });
    document.body.append(iframe);
    this.ready = this.ask({ kind: "boot", python, image });
  }

  /** One order at a time. It rejects if the worker fails or is ended first. */
  ask(order: WorkerOrder, onPrint?: (text: string) => void): Promise<WorkerNotice> {
    return new Promise((resolve, reject) => {
      this.#ended.signal.throwIfAborted();
      this.#listener = (notice) => {
        if (notice.kind === "printed") onPrint?.(notice.text);
        else if (notice.kind === "fault") reject(new Error(notice.detail));
        else resolve(notice);
      };
      this.#port.postMessage(order);
    });
  }

  /** A worker ends with the document that started it. */
  end(): void {
    this.#listener({ kind: "fault", detail: "The worker was ended." });
    this.#ended.abort();
    this.#port.close();
    this.#iframe.remove();
  }
}
