import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";

const manual = readFileSync("docs/typescript.md", "utf8");
const block = (language: string) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];

// A project of its own that has the built package installed.
const project = mkdtempSync(join(tmpdir(), "faisca-api-"));
mkdirSync(join(project, "node_modules"));
symlinkSync(resolve("."), join(project, "node_modules/faisca"), "junction");
writeFileSync(join(project, "example.mts"), block("ts"));
afterAll(() => rmSync(project, { recursive: true }));

test("the manual's example prints what the manual shows", () => {
  expect(execFileSync(process.execPath, ["example.mts"], { cwd: project, encoding: "utf8" })).toBe(
    `${block("text")}\n`,
  );
});

writeFileSync(join(project, "wrong.mts"), 'import { F } from "faisca";\nF.nope("a");\nF.abs();\nF.round("a", 2);');
const program = ts.createProgram(
  ["example.mts", "wrong.mts"].map((name) => join(project, name)),
  { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2024.d.ts"], types: [], skipDefaultLibCheck: true },
);
const checker = program.getTypeChecker();
const entry = program.getSourceFiles().find(({ fileName }) => fileName.endsWith("dist/api/types/api/index.d.ts"));
const exported = new Map(
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(entry))
    .map((symbol) => [symbol.name, checker.getAliasedSymbol(symbol)]),
);

/** The members that an editor offers on a value of that class or interface, or on that constant. */
function membersOf(name) {
  const symbol = exported.get(name);
  const isConstant = symbol.flags & ts.SymbolFlags.Variable;
  const type = isConstant ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
  return type.getProperties().filter((member) => /^[a-z]/.test(member.name));
}

const WITH_MEMBERS = [
  "SparkSession",
  "DataFrame",
  "Column",
  "GroupedData",
  "Window",
  "DataFrameReader",
  "DataFrameWriter",
  "MemoryFiles",
  "SessionOptions",
];

test("the types accept the example, and refuse an unknown function and a missing argument", () => {
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
  expect(messages).toEqual([expect.stringContaining("'nope' does not exist"), "Expected 1 arguments, but got 0."]);
});

test("the package exports exactly what the manual lists", () => {
  const table = manual.split("| the package exports")[1].split("\n\n")[0].replace("`instanceof`", "");
  const listed = [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  expect([...exported.keys()].sort()).toEqual(listed.sort());
});

test.for(WITH_MEMBERS)("the manual names every member that the types give %s", (name) => {
  const members = membersOf(name).map((member) => member.name);
  expect(members).not.toEqual([]);
  expect(members.filter((member) => !new RegExp(`[\`.]${member}[\`.(]`).test(manual))).toEqual([]);
});

test("every export and every member has a doc comment", () => {
  const symbols = [...exported.values(), ...[...WITH_MEMBERS, "F"].flatMap(membersOf)];
  const bare = symbols.filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
