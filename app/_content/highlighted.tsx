import { classHighlighter, highlightCode } from "@lezer/highlight";
import type { ReactNode } from "react";
import { EXTENSIONS, PROGRAM_LANGUAGES } from "../../grader/program-languages.ts";
import { grammars } from "./grammars.ts";

/** Code in the editor's colours, made on the server. `language` is a name or a file extension. */
export async function Highlighted({ code, language }: { code: string; language?: string }) {
  const known = PROGRAM_LANGUAGES.find((each) => each === language || EXTENSIONS[each] === `.${language}`);
  if (!known) return code;
  const tree = (await grammars[known].load()).language.parser.parse(code);
  const parts: ReactNode[] = [];
  const putText = (text: string, classes: string) =>
    parts.push(
      classes ? (
        <span key={parts.length} className={classes}>
          {text}
        </span>
      ) : (
        text
      ),
    );
  highlightCode(code, tree, classHighlighter, putText, () => parts.push("\n"));
  return parts;
}
