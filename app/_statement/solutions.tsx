import { useTranslations } from "next-intl";
import type { ProgramFile } from "../../grader/exercises/exercise.ts";
import { CodeBlock } from "../_content/code-block.tsx";
import { Highlighted } from "../_content/highlighted.tsx";
import styles from "./statement.module.css";

export function Solutions({ solutions }: { solutions: readonly ProgramFile[] }) {
  const t = useTranslations("solutions");
  if (solutions.length === 0) return null;
  return (
    <section id="solutions" className={styles.part} tabIndex={-1}>
      <h2>{t("title")}</h2>
      <p>{t("lead")}</p>
      {solutions.map(({ filename, language, source }, i) => (
        <details key={filename} className={styles.solution} open={i === 0}>
          <summary>{filename.split("/").at(-1)}</summary>
          <CodeBlock>
            <Highlighted code={source.trimEnd()} language={language} />
          </CodeBlock>
        </details>
      ))}
    </section>
  );
}
