import { useTranslations } from "next-intl";
import { languageOfName } from "../../../../../../../../grader/hand-in/file-kinds.ts";
import { textOf } from "../../../../../../../../grader/hand-in/notebooks/cell.ts";
import { looksLikeJupyter, readJupyter } from "../../../../../../../../grader/hand-in/notebooks/jupyter.ts";
import { sourceText } from "../../../../../../../../grader/hand-in/source-text.ts";
import { CodeBlock } from "../../../../../../../_content/code-block.tsx";
import { Highlighted } from "../../../../../../../_content/highlighted.tsx";
import styles from "../../../gradebook.module.css";

/** In characters. Colours cost the server time, and the page an element for each word. */
const MOST_COLOURED = 20_000;

/** A program, or a notebook's code cells, numbered as a report numbers them. */
export function Source({ filename, source }: { filename: string; source: string }) {
  const t = useTranslations("work");
  const notebook = looksLikeJupyter(source) ? readJupyter(source) : undefined;
  if (!notebook) return <Listing code={sourceText(source)} language={languageOfName(filename)} />;
  return notebook.cells
    .filter((lines) => textOf(lines).trim() !== "")
    .map((lines, i) => (
      <figure key={i}>
        <figcaption className="aside">{t("cell", { cell: lines[0].place.cell ?? i + 1 })}</figcaption>
        <Listing code={textOf(lines)} language={notebook.language} />
      </figure>
    ));
}

function Listing({ code, language }: { code: string; language: string }) {
  const text = code.trimEnd();
  const numbers = text.split("\n").map((_, i) => i + 1);
  return (
    <CodeBlock>
      <span className={styles.code}>
        <span aria-hidden>{numbers.join("\n")}</span>
        <span>{text.length > MOST_COLOURED ? text : <Highlighted code={text} language={language} />}</span>
      </span>
    </CodeBlock>
  );
}
