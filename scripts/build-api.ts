// Builds the package's public export into dist/api: one module, and its declarations.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { ownFunctions } from "../engine/api/functions.ts";
import { functionSignatures, type FunctionSignature } from "../engine/functions/signatures.ts";
import manifest from "../package.json" with { type: "json" };

const ENTRY = "engine/api/index.ts";
const folder = process.argv[2] ?? "dist/api";

const ARGUMENT_TYPES = {
  column: "ColumnOrValue",
  value: "ColumnOrValue",
  constant: "ColumnOrValue | Readonly<Record<string, string | number | boolean>>",
  lambda: "(...parameters: Column[]) => Column",
};

function isReserved(word: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(word));
  return kind !== undefined && kind <= ts.SyntaxKind.LastFutureReservedWord;
}

function declarationOf({ name, doc, params }: FunctionSignature): string {
  const parameters = params.map((parameter, i) => {
    const label = isReserved(parameter.name) ? `${parameter.name}_` : parameter.name;
    const type = ARGUMENT_TYPES[parameter.role];
    if (parameter.arity === "many") return `...${label}: (${type})[]`;
    if (parameter.arity === "one") return `${label}: ${type}`;
    const precedesRequired = params.slice(i).some(({ arity }) => arity === "one");
    return precedesRequired ? `${label}: (${type}) | undefined` : `${label}?: ${type}`;
  });
  return `  /** ${doc.replaceAll("*/", "*\\/")} */\n  readonly ${JSON.stringify(name)}: (${parameters.join(", ")}) => Column;`;
}

function builtInDeclarations(): string {
  const members = functionSignatures().filter(({ name }) => !Object.hasOwn(ownFunctions, name));
  return [
    'import type { Column, ColumnOrValue } from "./column.ts";',
    `export interface BuiltInFunctions {\n${members.map(declarationOf).join("\n")}\n}`,
    "export declare const builtInFunctions: BuiltInFunctions;\n",
  ].join("\n");
}

function emitDeclarations(): void {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const emitting = { noEmit: false, incremental: false, declaration: true, emitDeclarationOnly: true, noCheck: true };
  // A member that is marked as internal is for the engine and the grader, and no part of what the package promises.
  const hiding = { stripInternal: true };
  const places = { rootDir: "engine", outDir: join(folder, "types"), types: [] };
  const { diagnostics } = ts.createProgram([ENTRY], { ...options, ...emitting, ...hiding, ...places }).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

rmSync(folder, { recursive: true, force: true });
emitDeclarations();
writeFileSync(join(folder, "types/api/built-in-functions.d.ts"), builtInDeclarations());
buildSync({
  stdin: { contents: `import "./scripts/api-polyfills.cjs"; export * from "./${ENTRY}";`, resolveDir: "." },
  outfile: join(folder, "index.js"),
  bundle: true,
  format: "esm",
  external: Object.keys(manifest.dependencies),
  target: "node20",
});
