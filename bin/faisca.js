#!/usr/bin/env node
// Starts on any Node from 20. The sandbox needs Node 24, which `npm ci` installs beside it.
import { spawn } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import module from "node:module";
import { constants } from "node:os";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const OUR_FAULT = 3;

function bundledNode() {
  const { platform, arch } = process;
  const family = { darwin: "node-bin-darwin", win32: "node-win" }[String(platform)] ?? `node-${platform}`;
  const name = `${family}-${arch}`;
  const folders = module.createRequire(script).resolve.paths(name) ?? [];
  return folders
    .map((folder) => join(folder, name, "bin", platform === "win32" ? "node.exe" : "node"))
    .find(existsSync);
}

/** @param {string} node */
function handOver(node) {
  const args = [script, ...process.argv.slice(2)];
  // Where Node can replace its own process, this never returns.
  if (process.platform !== "win32") process.execve?.(node, [node, ...args], process.env);
  const child = spawn(node, args, { stdio: "inherit", env: { ...process.env, FAISCA_LAUNCHER: String(process.pid) } });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("error", (error) => fail(`${node} does not start (${error.message}). Run: npm ci`));
  child.on("exit", (status, signal) => process.exit(signal ? 128 + constants.signals[signal] : status));
}

/** In the user's own folder: the package may be read-only, and in a shared one another user could plant code. */
function cacheCompiledCode() {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  if (folder && isAbsolute(folder)) module.enableCompileCache(join(folder, "faisca"));
}

/** @param {string} message */
function fail(message) {
  console.error(`faisca: ${message}`);
  process.exit(OUR_FAULT);
}

const node = bundledNode();
if (node !== undefined && realpathSync(node) !== realpathSync(process.execPath)) {
  handOver(node);
} else if (parseInt(process.versions.node) < 24) {
  fail(`This is Node ${process.versions.node}, and the Node 24 that comes with Faísca is not installed. Run: npm ci`);
} else {
  const main = new URL("../dist/cli/main.js", import.meta.url);
  if (!existsSync(main)) fail("The command line is not built. Run: npm run build");
  cacheCompiledCode();
  await import(main.href);
}
