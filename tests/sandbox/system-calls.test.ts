import { expect, test } from "vitest";
import { clockCalls } from "../../grader/guest/cpython/clock-calls.ts";
import { processCalls } from "../../grader/guest/cpython/process-calls.ts";
import { streamCalls } from "../../grader/guest/cpython/stream-calls.ts";
import { treeCalls } from "../../grader/guest/cpython/tree-calls.ts";
import { pyodideFile } from "../../scripts/runtime/python-image.ts";

// A call that a new Pyodide renames would otherwise be refused, and only when a program makes it.
test("Pyodide imports every system call that we supply", () => {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(pyodideFile("pyodide.asm.wasm")));
  const supplied = [clockCalls, processCalls, streamCalls, treeCalls].flatMap((calls) => Object.keys(calls({})));
  expect(imports.map(({ name }) => name)).toEqual(expect.arrayContaining(supplied));
});
