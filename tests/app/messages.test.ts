import { expect, test } from "vitest";
import { messages } from "../../app/_i18n/messages.ts";
import { LANGUAGES } from "../../grader/feedback/language.ts";

/** Each message's key, with the arguments and tags that it uses. */
function outline(node: object | string, key = ""): string[] {
  if (typeof node !== "string") {
    return Object.entries(node).flatMap(([name, child]) => outline(child, `${key}.${name}`));
  }
  expect(node, key).not.toBe("");
  return [`${key} ${node.match(/(?<=\{)\w+(?=[,}])|<\w+>/g)?.sort() ?? ""}`];
}

test.for(LANGUAGES.filter((lang) => lang !== "en"))(
  "%s has every message that English has, with the same arguments",
  (lang) => {
    expect(outline(messages[lang])).toEqual(outline(messages.en));
  },
);
