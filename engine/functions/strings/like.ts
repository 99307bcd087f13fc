import { analysisError } from "../../errors.ts";
import { likeMatcher } from "../../text/like.ts";
import { remember } from "../../text/remember.ts";
import { BOOLEAN } from "../../types/data-type.ts";
import { scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { column, optional, string } from "../parameters.ts";

function escapeOf(site: Site): string {
  const escape = site.args.length > 2 ? site.constant(2) : "\\";
  if (typeof escape === "string" && escape.length === 1) return escape;
  const message = `The escape must be a literal of one character, and is "${site.args[2].label}".`;
  throw analysisError("INVALID_ESCAPE_CHAR", message);
}

function like(doc: string, fold: (text: string) => string, label: (site: Site) => string): Scalar {
  return scalar({
    doc,
    params: [column("str", string), column("pattern", string), optional(column("escapeChar", string))],
    label,
    returns(site) {
      escapeOf(site);
      return BOOLEAN;
    },
    kernel(site) {
      const matcher = remember((pattern: string) => likeMatcher(fold(pattern), escapeOf(site)));
      return (text, pattern) => matcher(pattern)(fold(text));
    },
  });
}

export const likes: Family = {
  like: like(
    "Whether the whole text fits a pattern in which `_` is any one character and `%` any number of them.",
    (text) => text,
    (site) => {
      const escape = escapeOf(site);
      return `${site.args[0].label} LIKE ${site.args[1].label}${escape === "\\" ? "" : ` ESCAPE '${escape}'`}`;
    },
  ),
  ilike: like(
    "`like`, whatever the letter case.",
    (text) => text.toLowerCase(),
    ({ args }) => `ilike(${args[0].label}, ${args[1].label})`,
  ),
};
