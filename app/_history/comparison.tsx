import { structuredPatch } from "diff";
import { useTranslations } from "next-intl";
import { CodeBlock } from "../_content/code-block.tsx";
import styles from "./history.module.css";

const withOneNewline = (text: string) => `${text.trimEnd()}\n`;

/** The lines that `to` adds to `from` and takes from it, with a few around them. */
export function Comparison({ from, to, legend }: { from: string; to: string; legend?: string }) {
  const t = useTranslations("history");
  const { hunks } = structuredPatch("", "", withOneNewline(from), withOneNewline(to), "", "", { context: 2 });
  if (hunks.length === 0) {
    return (
      <>
        <p className="aside">{t("same")}</p>
        <CodeBlock>{to.trimEnd()}</CodeBlock>
      </>
    );
  }
  return <Hunks hunks={hunks} legend={legend ?? t("legend")} />;
}

const elementBySign: Partial<Record<string, "ins" | "del">> = { "+": "ins", "-": "del" };

/** Each line starts with `+`, `-` or a space. */
export function Hunks({ hunks, legend }: { hunks: readonly { newStart: number; lines: string[] }[]; legend?: string }) {
  const t = useTranslations("history");
  return (
    <div className={styles.comparison}>
      <CodeBlock>
        {hunks.map(({ newStart, lines }) => (
          <div key={newStart}>
            <small>{t("fromLine", { line: newStart })}</small>
            {lines.map((line, i) => {
              const Line = elementBySign[line[0]] ?? "span";
              return <Line key={i}>{`${line[0]} ${line.slice(1)}`}</Line>;
            })}
          </div>
        ))}
      </CodeBlock>
      {legend && <small className="aside">{legend}</small>}
    </div>
  );
}
