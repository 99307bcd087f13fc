import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import { isIPv6 } from "node:net";
import { join } from "node:path";
import { PEER_HEADER } from "../../classroom/accounts/client-address.ts";
import { codeOf, messageOf, SetupError } from "../../classroom/errors.ts";
import { packageRoot } from "../../grader/package-root.ts";

/** How long a stop waits for the requests that are under way. */
const GRACE_MS = 2000;
/** Longer than the minute for which proxies keep an idle connection, so that they never use one as we close it. */
const KEEP_ALIVE_MS = 75_000;

const stillStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { "Content-Type": "application/json", "Retry-After": "1", Refresh: "1" });
  response.end(JSON.stringify({ status: "starting" }));
};

/** Takes its port at once, so that a taken one is known before anything else starts, and serves the site later. */
export class WebServer implements AsyncDisposable {
  readonly #server: Server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) =>
    this.#listener(request, response),
  );
  #listener = stillStarting;

  async listen(host: string, port: number): Promise<void> {
    try {
      await once(this.#server.listen(port, host), "listening");
    } catch (error) {
      if (codeOf(error) === "EADDRINUSE") throw new SetupError(`Port ${port} is in use. Choose another with --port.`);
      throw new SetupError(`Cannot listen on ${host}:${port} (${codeOf(error) ?? messageOf(error)}).`);
    }
  }

  get url(): string {
    const { address, port } = this.#address();
    return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
  }

  /** Loads the site, and gives the function that puts it online. */
  async prepareSite(): Promise<() => void> {
    const dir = packageRoot();
    if (!existsSync(join(dir, ".next", "BUILD_ID"))) throw new SetupError("The site is not built. Run: npm run build");
    Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
    const { default: next } = await import("next");
    // Next.js calls every loopback address "localhost". Given that name, it keeps its redirects relative.
    const site = next({ dir, hostname: "localhost", port: this.#address().port });
    await site.prepare();
    const handle = site.getRequestHandler();
    return () => {
      this.#listener = (request, response) => {
        request.headers[PEER_HEADER] = request.socket.remoteAddress ?? "";
        void handle(request, response);
      };
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (!this.#server.listening) return;
    const cutOff = setTimeout(() => this.#server.closeAllConnections(), GRACE_MS);
    await once(this.#server.close(), "close");
    clearTimeout(cutOff);
  }

  #address() {
    const address = this.#server.address();
    if (address === null || typeof address === "string") throw new Error("The server is not listening.");
    return address;
  }
}
