import { SparkError } from "../../engine/errors.ts";
import { resolvePath } from "../../engine/files/paths.ts";
import { cellCount, toArrow } from "../../engine/formats/arrow.ts";
import type { FrameId } from "../../engine/session/requests.ts";
import { ANSWER_BYTES, ANSWER_CELLS, LimitReached } from "./limits.ts";
import type { Answer, AnswerPlace, Ending } from "./protocol.ts";
import { programError, type Runner } from "./runners/runner.ts";
import type { Stage } from "./stage.ts";

/** Enough to suggest the variable that a student meant. */
const LISTED_FRAMES = 100;

/** Computes the frames that the scene wants, once the program has ended. */
export function gatherAnswers(stage: Stage, runner: Runner): Pick<Ending, "answers" | "frames"> {
  const { scene, session } = stage;
  const variables = runner.variables();
  let cellsLeft = ANSWER_CELLS;
  let bytesLeft = ANSWER_BYTES;

  function frameAnswer(frame: FrameId): Answer {
    const table = session.table(frame);
    cellsLeft -= cellCount(table);
    if (cellsLeft < 0) throw new LimitReached("answer");
    const arrow = toArrow(table);
    bytesLeft -= arrow.length;
    if (bytesLeft < 0) throw new LimitReached("answer");
    return { kind: "frame", arrow, plan: session.summary(frame) };
  }

  function answerAt(place: AnswerPlace): Answer {
    if ("variable" in place) {
      const variable = variables.get(place.variable);
      if (variable === undefined) return { kind: "missing" };
      return "frame" in variable ? frameAnswer(variable.frame) : { kind: "notAFrame", found: variable.found };
    }
    const { format, options = {} } = place;
    const path = resolvePath(place.path, scene.workingFolder);
    if (!stage.files.status(path)) return { kind: "missing" };
    return frameAnswer(session.ask("analyze", { plan: { kind: "read", format, paths: [path], options } }));
  }

  const answers = scene.wanted.map((place): Answer => {
    try {
      return answerAt(place);
    } catch (error) {
      if (!(error instanceof SparkError)) throw error;
      // The program did not fail: it wrote files of another format, or none that can be read.
      if ("path" in place && error.condition !== "NOT_SUPPORTED") return { kind: "missing" };
      return {
        kind: "error",
        error: "variable" in place ? runner.failureOf(place.variable, error) : programError(error),
      };
    }
  });
  const frames = [...variables]
    .flatMap(([variable, held]) => ("frame" in held ? [{ variable, frame: held.frame }] : []))
    .slice(0, LISTED_FRAMES)
    .map(({ variable, frame }) => ({ variable, columns: session.ask("schema", { frame }).map(({ name }) => name) }));
  return { answers, frames };
}
