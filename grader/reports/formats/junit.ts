import type { Language } from "../../feedback/language.ts";
import { type Graded, scoreOf, standingOf } from "../graded.ts";
import { hexEscape } from "../harmless.ts";
import { type TaskResult, taskResults } from "./task-results.ts";

type Attributes = Record<string, string | number | null | undefined>;

/** XML 1.0 cannot hold these even as references. */
const FORBIDDEN = /(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** A suite for each file, with a case for each task. */
export function junitOf(all: readonly Graded[], lang: Language): string {
  const results = all.map((graded) => taskResults(graded, lang));
  const suites = all.flatMap((graded, i) => suiteOf(graded, results[i]));
  const root = element("testsuites", { name: "faisca", ...countsOf(results.flat(), all) }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join("\n")}\n`;
}

function suiteOf(graded: Graded, results: readonly TaskResult[]): string[] {
  const { file, exercise, report, seconds } = graded;
  const cases = results.flatMap(({ id, standing, score, maxScore, lines, errorLine }) => {
    const passed = standing === "passed";
    const problem = { message: lines.at(0), type: standing };
    const name = { name: id, classname: `${exercise.id}: ${file}`, file, line: errorLine };
    return element("testcase", { ...name, time: (seconds / results.length).toFixed(3) }, [
      ...propertiesOf({ score, maxScore }),
      ...(passed ? [] : [textElement(standing === "failed" ? "failure" : "error", problem, lines.join("\n"))]),
    ]);
  });
  return element("testsuite", { name: `${exercise.id}: ${file}`, ...countsOf(results, [graded]) }, [
    ...propertiesOf({ status: standingOf(graded), score: scoreOf(graded), maxScore: exercise.maxScore }),
    ...cases,
    ...(report?.stdout ? [textElement("system-out", {}, report.stdout)] : []),
  ]);
}

function countsOf(results: readonly TaskResult[], files: readonly Graded[]): Attributes {
  const count = (wanted: string) => results.filter(({ standing }) => standing === wanted).length;
  const [tests, failures] = [results.length, count("failed")];
  const time = files.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return { tests, failures, errors: tests - failures - count("passed"), skipped: 0, time };
}

function propertiesOf(values: Attributes): string[] {
  const properties = Object.entries(values).map(
    ([name, value]) => `<${tag("property", { name, value: value ?? "" })}/>`,
  );
  return element("properties", {}, properties);
}

function element(name: string, attributes: Attributes, children: readonly string[]): string[] {
  return [`<${tag(name, attributes)}>`, ...children.map((child) => `  ${child}`), `</${name}>`];
}

function textElement(name: string, attributes: Attributes, text: string): string {
  return `<${tag(name, attributes)}>${escaped(text)}</${name}>`;
}

function tag(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null);
  return [name, ...given.map(([key, value]) => `${key}="${escaped(String(value))}"`)].join(" ");
}

function escaped(text: string): string {
  return text
    .toWellFormed()
    .replaceAll(FORBIDDEN, hexEscape)
    .replaceAll(/[&<>"]/g, (character) => ENTITIES[character]);
}
