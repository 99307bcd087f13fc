import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { faisca } from "./faisca.ts";

const optionsIn = (text) =>
  [...new Set(text.match(/(?<![\w-])--[a-z][a-z-]*/g))].filter((each) => each !== "--help").sort();

/** The options of each command under this one, as `--help` gives them. */
function helped(command: string[]): [string, string[]][] {
  const [options, commands] = faisca([...command, "--help"])
    .stdout.split("\nOptions:")[1]
    .split("\nCommands:");
  if (commands === undefined) return [[command.join(" "), optionsIn(options.match(/^ {2}-.*?(?= {2}|$)/gm).join(" "))]];
  const names = commands.match(/(?<=^ {2})[a-z-]+/gm).filter((name) => name !== "help");
  return names.flatMap((name) => helped([...command, name]));
}

test("the manual has the commands and options that --help has", () => {
  const sections = readFileSync("docs/cli.md", "utf8")
    .split(/^## faisca /m)
    .slice(1);
  const documented = sections.map((section) => [section.split("\n")[0], optionsIn(section)]);
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(helped([])));
});

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(faisca(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});
