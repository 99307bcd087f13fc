import { analysisError } from "../errors.ts";

/** The stretches between the `%` signs, each as the source of a regular expression. */
function stretchesOf(pattern: string, escape: string): string[] {
  const stretches = [""];
  const characters = Array.from(pattern);
  for (let i = 0; i < characters.length; i++) {
    const escaped = characters[i] === escape;
    const character = characters.at(escaped ? ++i : i);
    if (character === undefined) {
      throw analysisError("INVALID_FORMAT.ESC_AT_THE_END", `The pattern '${pattern}' ends in its escape character.`);
    }
    if (escaped && !["%", "_", escape].includes(character)) {
      const message = `In the pattern '${pattern}' the escape character may precede only %, _ or itself, not '${character}'.`;
      throw analysisError("INVALID_FORMAT.ESC_IN_THE_MIDDLE", message);
    }
    if (character === "%" && !escaped) stretches.push("");
    else if (character === "_" && !escaped) stretches[stretches.length - 1] += ".";
    else stretches[stretches.length - 1] += character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  }
  return stretches;
}

/** SQL's LIKE. Each stretch is taken at its first fit, so no pattern can make it backtrack. */
export function likeMatcher(pattern: string, escape = "\\"): (text: string) => boolean {
  const searches = stretchesOf(pattern, escape).map(
    (source, i, { length }) => new RegExp(`${i === 0 ? "^" : ""}${source}${i === length - 1 ? "$" : ""}`, "gsu"),
  );
  return (text) => {
    let from = 0;
    for (const search of searches) {
      search.lastIndex = from;
      if (!search.test(text)) return false;
      from = search.lastIndex;
    }
    return true;
  };
}
