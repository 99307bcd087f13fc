import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { assignmentsAwaiting } from "../../../../classroom/assignments/enrolled.ts";
import { assignmentViewOf } from "../../../../classroom/assignments/views.ts";
import { approach } from "../../../../classroom/exercises/approach.ts";
import { solutionsFor } from "../../../../classroom/exercises/solutions.ts";
import { latestSubmission } from "../../../../classroom/submissions/read.ts";
import { languageOfFile, PROGRAM_LANGUAGES } from "../../../../grader/program-languages.ts";
import { Markdown } from "../../../_content/markdown.tsx";
import { savedDrafts } from "../../../_drafts/saved-drafts.ts";
import { hasAddress } from "../../../_labs/addresses.ts";
import { Trail } from "../../../_labs/trail.tsx";
import { Hints } from "../../../_statement/hints.tsx";
import { Sample } from "../../../_statement/sample.tsx";
import { Solutions } from "../../../_statement/solutions.tsx";
import { Icon } from "../../../_ui/icon.tsx";
import { Link } from "../../../_ui/link.tsx";
import { Tag } from "../../../_ui/tag.tsx";
import { orNotFound } from "../../../_visit/or-not-found.ts";
import { currentVisit, signedInVisit } from "../../../_visit/visit.ts";
import { ExerciseWorkspace } from "../../../_workspace/exercise-workspace.tsx";
import { AssignmentTerms } from "./assignment-terms.tsx";
import styles from "./exercise.module.css";
import { Neighbours } from "./neighbours.tsx";
import { OnlyPractice } from "./only-practice.tsx";
import { inAssignment, inCurriculum } from "./surroundings.ts";

interface Props {
  readonly params: Promise<{ id: string }>;
  readonly searchParams: Promise<{ assignment?: string | string[] }>;
}

async function visitExercise({ params, searchParams }: Props) {
  const { id } = await params;
  const assignmentId = (await searchParams).assignment?.toString();
  const visit = await (assignmentId ? signedInVisit() : currentVisit());
  const { classroom, visitor } = visit;
  const exerciseId = classroom.curriculum.exercises.find(hasAddress(id))?.id ?? id;
  return { ...visit, found: await orNotFound(approach(classroom, visitor, exerciseId, assignmentId)) };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { found, lang } = await visitExercise(props);
  return { title: found.exercise.title[lang] };
}

/** An exercise holds its answer key, so a client component is only ever given the fields that it needs. */
export default async function ExercisePage(props: Props) {
  const { classroom, visitor, progress, found, lang } = await visitExercise(props);
  const { exercise, within } = found;
  const t = await getTranslations();
  const course = within?.member.course;
  const assignment = within && (await assignmentViewOf(classroom, within));
  const { trail, here, previous, next, exit } = await (course && assignment
    ? inAssignment(course, assignment, exercise, lang)
    : inCurriculum(classroom.curriculum, exercise, lang));
  const awaited = visitor?.account && !within ? await assignmentsAwaiting(classroom, visitor, exercise.id) : [];
  const latest = visitor && (await latestSubmission(classroom, visitor, found, lang));
  const hints = assignment?.exam ? [] : exercise.hints;
  const solutions = visitor ? await solutionsFor(classroom, visitor, found) : [];
  const assigned = assignment?.exercises.find(({ id }) => id === exercise.id);
  const solved = assignment ? assigned?.grade?.solved : progress.get(exercise.id) === "solved";
  const starters = PROGRAM_LANGUAGES.flatMap((language) => {
    const starter = exercise.starters[language];
    return starter ? [{ language, source: starter[lang] }] : [];
  });

  return (
    <main id="main" className={styles.page}>
      <article className={styles.statement}>
        <header>
          <Trail above={trail} here={here} />
          <h1>{exercise.title[lang]}</h1>
          {solved && (
            <Tag tone="good">
              <Icon name="check" size={14} /> {t("progress.solved")}
            </Tag>
          )}
        </header>
        {course && assignment && (
          <AssignmentTerms assignment={assignment} exerciseId={exercise.id} zone={course.timeZone} />
        )}
        <OnlyPractice assignments={awaited} exerciseId={exercise.id} />
        <Markdown text={exercise.statement[lang]} />
        <Sample tables={exercise.sample} />
        <Hints
          hints={hints.map((hint, i) => (
            <Markdown key={i} text={hint[lang]} />
          ))}
        />
        <Solutions solutions={solutions} />
        <a href="#code" className={`button ${styles.jump}`}>
          {t("editor.jump")} <Icon name="down" size={16} />
        </a>
      </article>
      <ExerciseWorkspace
        key={`${exercise.id} ${assignment?.id}`}
        exerciseId={exercise.id}
        assignment={assignment && assigned && { id: assignment.id, worth: assigned.points }}
        version={exercise.version}
        starters={starters}
        columns={[...new Set(exercise.sample.flatMap(({ columns }) => columns.map(({ name }) => name)))]}
        drafts={await savedDrafts(classroom, visitor, exercise.id)}
        latest={latest && { language: languageOfFile(latest.filename), source: latest.source, view: latest.view }}
        onward={
          <>
            {solutions.length > 0 && (
              <a href="#solutions" className="button small">
                {t("solutions.title")}
              </a>
            )}
            <Link href={(next ?? exit).href} className="button small">
              {next ? t("curriculum.nextExercise") : exit.title} <Icon name="next" />
            </Link>
          </>
        }
      />
      <Neighbours previous={previous} next={next} />
    </main>
  );
}
