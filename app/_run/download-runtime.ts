import { BROWSER_MANIFEST, type BrowserManifest } from "../../grader/practice/browser-files.ts";
import { request } from "../_requests/request.ts";

export type RuntimeFiles = Readonly<Record<keyof BrowserManifest, Blob>>;

const ROUTE = "/api/practice/runtime/";
const CACHE = "faisca-runtime";

/** Plain HTTP has no Cache Storage, and a browser may refuse it. Its HTTP cache then keeps the files. */
const openCache = async () => (globalThis.caches ? caches.open(CACHE).catch(() => undefined) : undefined);

async function fetchFile(path: string, onBytes: (count: number) => void): Promise<Blob> {
  const { ok, body } = await fetch(path, { priority: "low" });
  if (!ok || !body) throw new Error(`${path} could not be fetched.`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      onBytes(chunk.length);
      controller.enqueue(chunk);
    },
  });
  return new Response(body.pipeThrough(counter)).blob();
}

/** `onProgress` gets a share, from 0 to 1. */
export async function downloadRuntime(onProgress: (share: number) => void): Promise<RuntimeFiles> {
  const manifest = await request<BrowserManifest>(ROUTE + BROWSER_MANIFEST);
  const cache = await openCache();
  const total = Object.values(manifest).reduce((sum, { bytes }) => sum + bytes, 0);
  let received = 0;

  async function load(part: keyof BrowserManifest): Promise<Blob> {
    const path = ROUTE + manifest[part].name;
    const onBytes = (count: number) => onProgress((received += count) / total);
    const kept = await (await cache?.match(path))?.blob();
    if (kept) onBytes(kept.size);
    const packed = kept ?? (await fetchFile(path, onBytes));
    const file = await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).blob();
    if (!kept) await cache?.put(path, new Response(packed)).catch(() => {});
    return file;
  }

  const [worker, python, image] = await Promise.all([load("worker"), load("python"), load("image")]);
  for (const old of (await cache?.keys()) ?? []) {
    if (!Object.values(manifest).some(({ name }) => old.url.endsWith(name))) await cache?.delete(old);
  }
  return { worker, python, image };
}
