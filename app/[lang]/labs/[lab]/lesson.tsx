import type { Lesson as LessonWithOutput } from "../../../../grader/lessons/lesson.ts";
import { Highlighted } from "../../../_content/highlighted.tsx";
import { Markdown } from "../../../_content/markdown.tsx";
import { Example } from "./example.tsx";

/** A lesson's prose, and its examples with what they print. */
export function Lesson({ lab, parts }: { lab: string; parts: LessonWithOutput["parts"] }) {
  const examples = parts.filter(({ kind }) => kind === "example");
  return parts.map((part, i) => {
    if (part.kind === "prose") return <Markdown key={i} text={part.markdown} />;
    const { id, source, output } = part;
    return (
      <Example key={i} lab={lab} id={id} number={examples.indexOf(part) + 1} source={source} output={output}>
        <Highlighted code={source} language="python" />
      </Example>
    );
  });
}
