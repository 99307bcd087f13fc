// Builds what a sandbox runs into dist/runtime, and skips each part whose inputs have not changed.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build, type BuildOptions } from "esbuild";
import { zipSync } from "fflate";
import { USED_EXPORTS } from "../grader/guest/cpython/interpreter.ts";
import { packageRoot } from "../grader/package-root.ts";
import { RUNTIME_FILES, RUNTIME_FOLDER, SNAPSHOT_HEADER, V8_FLAGS } from "../grader/sandbox/runtime-files.ts";
import { takeLock } from "./runtime/lock.ts";
import { filesIn, hashOf, refresh, replaceFile } from "./runtime/outputs.ts";
import { baseImage, fullImage, pyodideFile, PythonFailure } from "./runtime/python-image.ts";
import { trimModule } from "./runtime/wasm.ts";

/** Only the build reads it. */
const BASE_IMAGE = "base.image";

const root = packageRoot();
const output = (name: string) => join(root, RUNTIME_FOLDER, name);

async function bundle(entry: string, name: string, options: BuildOptions) {
  const shared = { absWorkingDir: root, bundle: true, write: false, target: "es2024", charset: "ascii" } as const;
  const { outputFiles = [] } = await build({ ...options, ...shared, entryPoints: [entry], outfile: output(name) });
  return outputFiles;
}

/** Empty where V8 cannot make one. Isolates then boot from the script. */
function snapshotOf(guest: string): Uint8Array {
  const args = [...V8_FLAGS, join(root, "scripts/runtime/snapshot-guest.ts")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: guest, maxBuffer: Infinity });
  if (status === 0) return stdout;
  console.warn(`The guest has no snapshot, so isolates will boot more slowly.\n${stderr}`);
  return new Uint8Array();
}

/** Gives the function table, from which Python makes its wrappers. */
async function buildScripts(): Promise<string> {
  const files = await Promise.all([
    bundle("grader/sandbox/in-process.ts", RUNTIME_FILES.process, { platform: "node" }),
    bundle("grader/sandbox/in-isolate.ts", RUNTIME_FILES.guest, {
      globalName: "faisca",
      minifyWhitespace: true,
      sourcemap: "external",
      sourcesContent: false,
    }),
  ]);
  const guest = files[1].find(({ path }) => path === output(RUNTIME_FILES.guest))?.text ?? "";
  // A bundle that cannot even load throws here, before it replaces one that can.
  const signatures = runInNewContext(`${guest}\nJSON.stringify(faisca.functionSignatures())`, {}, RUNTIME_FILES.guest);
  refresh(output(RUNTIME_FILES.snapshot), hashOf(guest, SNAPSHOT_HEADER), () => snapshotOf(guest));
  for (const { path, contents } of files.flat()) replaceFile(path, contents);
  return signatures;
}

function buildPython(signatures: string): void {
  const driver = { ...filesIn(root, "grader/guest/cpython/*.ts"), ...filesIn(root, "scripts/runtime/*.ts") };
  const interpreter = hashOf(pyodideFile("package.json"), ...Object.values(driver));
  refresh(output(RUNTIME_FILES.python), interpreter, () => trimModule(pyodideFile("pyodide.asm.wasm"), USED_EXPORTS));
  refresh(output(BASE_IMAGE), interpreter, baseImage);

  const modulesIn = (folder: string) => filesIn(join(root, folder), "**/*.py");
  const modules = { ...modulesIn("engine/python"), ...modulesIn("grader/guest/python") };
  const names = [...new Set(Object.keys(modules).map((path) => path.split(/[./]/)[0]))];
  refresh(output(RUNTIME_FILES.image), hashOf(interpreter, signatures, ...Object.entries(modules).flat()), () => {
    // With a fixed date, the same sources give the same image.
    const packages = zipSync(modules, { mtime: "2000-01-02" });
    return fullImage(readFileSync(output(BASE_IMAGE)), packages, names, signatures);
  });
}

mkdirSync(output(""), { recursive: true });
try {
  using _lock = await takeLock(output("build.lock"));
  buildPython(await buildScripts());
} catch (error) {
  // esbuild has printed its own errors.
  const isPrinted = error instanceof Error && "errors" in error;
  if (!isPrinted) console.error(error instanceof PythonFailure ? error.message : error);
  process.exitCode = 1;
}
