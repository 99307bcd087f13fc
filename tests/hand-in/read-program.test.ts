import { build } from "esbuild";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { fileMessage } from "../../grader/feedback/files/messages.ts";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import { CODE_CHARACTERS, FILE_BYTES } from "../../grader/hand-in/limits.ts";
import { readProgram } from "../../grader/hand-in/read-program.ts";
import { databricksExport, notebook } from "./notebooks.ts";

const read = (source, filename = "a.py") => readProgram({ filename, source });
/** The lines that do something. */
const codeIn = (source, filename?) =>
  read(source, filename)
    .source.split("\n")
    .filter((line) => /^\s*[^\s#]/.test(line));

const TEXT = 'if x:\n\tprint("Olá, você €")\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (each: string) => each.codePointAt(0)).buffer);

test.each([
  ["a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["a mark that an editor kept as text", `\uFEFF${TEXT}`],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["CRLF converted twice", TEXT.replaceAll("\n", "\r\r\n")],
  ["Ctrl-Z at its end", `${TEXT}\x1a`],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
  ["one Windows-1252 byte among UTF-8", Buffer.from(TEXT.replace("á", "?")).map((byte) => (byte === 63 ? 0xe1 : byte))],
  ["UTF-16", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16, big-endian", utf16(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16 without a mark", utf16(TEXT)],
  ["UTF-16, big-endian, without a mark", utf16(TEXT).swap16()],
  ["UTF-32", utf32(`\uFEFF${TEXT}`)],
  ["UTF-32, big-endian, without a mark", Buffer.from(utf32(TEXT)).swap32()],
])("a file with %s is the same program", (_, source) => {
  expect(read(source)).toMatchObject({ language: "python", source: TEXT });
});

test("a coding line counts only where the bytes are not UTF-8", () => {
  expect(codeIn(Buffer.from('# coding: mac_roman\n"\x87"', "latin1"))).toEqual(['"á"']);
  expect(codeIn(Buffer.from('# -*- coding: latin-1 -*-\n"á"'))).toEqual(['"á"']);
  expect(codeIn(Buffer.from('# coding: utf-8\n"á"', "latin1"))).toEqual(['"á"']);
});

test.each([
  ["A.PY", "python"],
  ["resposta final", "python"],
  ["a.Sql", "sql"],
  ["a.sql.txt", "sql"],
  ["a.TS", "typescript"],
])("%s is in %s", (filename, language) => {
  expect(read("x", filename)).toMatchObject({ language });
});

test.each([
  ["empty-file", {}, "a.ipynb", "\uFEFF \n"],
  ["not-text", {}, "a.py", Uint8Array.of(7, 7, 7, 0, 200)],
  ["not-a-program", { kind: "pdf" }, "a.py", "%PDF-1.7\n"],
  ["not-a-program", { kind: "document" }, "a.py", "{\\rtf1\\ansi x = 1}"],
  ["not-a-program", { kind: "document" }, "a.py", zipSync({ "[Content_Types].xml": strToU8("<x/>") })],
  ["not-a-program", { kind: "archive" }, "a.py", zipSync({ "a.py": strToU8("x = 1") })],
  ["not-a-program", { kind: "image" }, "a.py", Buffer.from("\x89PNG\r\n", "latin1")],
  ["not-a-program", { kind: "web-page" }, "a.ipynb", "\n<!DOCTYPE html><html>"],
  ["file-too-large", { megabytes: 1 }, "a.py", "#".repeat(CODE_CHARACTERS + 1)],
  ["file-too-large", { megabytes: 16 }, "a.ipynb", new Uint8Array(FILE_BYTES + 1)],
  ["file-too-large", { megabytes: 1 }, "a.ipynb", notebook(Array(3).fill("#".repeat(CODE_CHARACTERS / 2)))],
  ["broken-notebook", {}, "a.ipynb", notebook(["x = 1"]).slice(0, -9)],
  ["broken-notebook", {}, "a.ipynb", '{"cells": [{"cell_type": "code", "source": [1]}]}'],
  ["broken-notebook", {}, "a.ipynb", '{"cells": [null]}'],
  ["empty-notebook", {}, "a.ipynb", notebook(["", "!pip install pyspark", "# to do"])],
])("%s %j is named in every language", (code, params, filename, source) => {
  const finding = read(source, filename);
  expect(finding).toEqual({ code, params });
  expect(new Set(LANGUAGES.map((lang) => fileMessage(finding, lang))).size).toBe(LANGUAGES.length);
});

test("a notebook is known by its content, and its outputs do not count as code", () => {
  const large = notebook(["x = 1"]).replace('"outputs": []', `"outputs": ["${"A".repeat(2 * CODE_CHARACTERS)}"]`);
  expect(codeIn(large, "renamed.py")).toEqual(["x = 1"]);
});

test.each([
  "x = (7\n%y)",
  "x = 7 \\\n  %y",
  "x = (a\n!= b)",
  'x = """\n!keep\n%%time\n# %%\n"""',
  "x = ['(', # (\n'a\\'']\ny = '''\npip install z\n'''",
  "pip = 1\nfiles = []\nls = 2",
])("valid Python is left as it is: %j", (source) => {
  expect(read(source).source).toBe(source);
  expect(read(notebook([source]), "a.ipynb").source).toBe(source);
});

test.each([
  ["if x:\n    !pip install y\nz = 1", ["if x:", "    pass  # !pip install y", "z = 1"]],
  ["!echo it's (\n%matplotlib inline\npip install pyspark\ndf.show?\nz = 1", ["z = 1"]],
  ["%%capture\n%%time\n%%sql\nuse a", ['spark.sql("use a")']],
  ["%python\nz = 1", ["z = 1"]],
  ["# timed\n%%time\n!ls\nz = 1", ["z = 1"]],
  ["%time z = f(\n  1)\ny = %time g()", ["z = f(", "  1)", "y = g()"]],
  ["  a = 1\n  if a:\n    b = 2", ["a = 1", "if a:", "  b = 2"]],
  ["r = %sql select 1\nz = 1", ['r = spark.sql("select 1"); r.show()', "z = 1"]],
])("the cell %j becomes plain Python", (cell, lines) => {
  expect(codeIn(notebook([cell, "pass", "%%bash\nnot python"]), "a.ipynb")).toEqual([...lines, "pass"]);
});

test("any number of stacked magics is read without recursion", () => {
  expect(codeIn(`${"%%time\n".repeat(50_000)}x = 1`)).toEqual(["x = 1"]);
});

test("a line of a notebook is found by its cell, and one of an export by its line in the file", () => {
  const cells = ["!pip install x\na = 1", "%sql\n-- why\nselect 1;\nselect 2", "b = 2\nc = 3"];
  const placeOf = (program, text) =>
    program.locate(program.source.split("\n").findIndex((line) => line.includes(text)) + 1);
  const [jupyter, exported] = [read(notebook(cells), "a.ipynb"), read(databricksExport(cells))];
  expect([placeOf(jupyter, "select 2"), placeOf(jupyter, "c = 3")]).toEqual([
    { cell: 3, line: 4 },
    { cell: 4, line: 2 },
  ]);
  expect([placeOf(exported, "select 2"), placeOf(exported, "c = 3")]).toEqual([{ line: 10 }, { line: 15 }]);
});

test("a notebook of SQL cells alone is a SQL program, and one with any Python is a Python program", () => {
  const cells = ["%md # Lab", "select 1 -- one", "select 2"];
  expect(read(databricksExport(cells, "--"), "a.sql")).toMatchObject({
    language: "sql",
    source: expect.stringMatching(/^\s*select 1 -- one\s+;\s+select 2\s+;$/),
  });
  expect(read(databricksExport([...cells, "%python\nx = 1"], "--"), "a.sql").language).toBe("python");
});

test("the reader bundles for a browser, without zod", async () => {
  const entryPoints = ["grader/hand-in/read-program.ts", "grader/feedback/files/messages.ts"];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true, outdir: "unwritten" });
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("node_modules"))).toEqual([]);
});
