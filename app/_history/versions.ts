import type { PastSubmission } from "../../classroom/submissions/history.ts";
import type { Program } from "../../grader/guest/protocol.ts";
import { GUEST } from "../_drafts/stored-names.ts";
import { fetchDrafts } from "../_drafts/use-draft.ts";
import { exerciseRoute, request } from "../_requests/request.ts";

export interface Version {
  readonly at: string;
  /** Absent for a submitted file that holds no program. */
  readonly program?: Program;
  /** Absent for a draft. Submissions count from 1. */
  readonly submission?: Pick<PastSubmission, "verdict" | "assignmentId"> & { readonly number: number };
}

/** The newest first. A draft is left out where a submission or a newer draft has the same text. */
export async function fetchVersions(owner: string, exerciseId: string): Promise<Version[]> {
  const [{ submissions }, drafts, { readProgram }] = await Promise.all([
    request<{ submissions: PastSubmission[] }>(exerciseRoute(exerciseId, "submissions")),
    owner === GUEST ? [] : fetchDrafts(owner, exerciseId),
    import("../../grader/hand-in/read-program.ts"),
  ]);
  const sent = submissions.map(({ createdAt, verdict, assignmentId, ...file }, i): Version => {
    const read = readProgram(file);
    const program = "code" in read ? undefined : { language: read.language, source: read.source };
    return { at: createdAt, program, submission: { verdict, assignmentId, number: submissions.length - i } };
  });
  const unsent = drafts
    .filter(({ source }, i) => drafts.findIndex((draft) => draft.source === source) === i)
    .filter(({ source }) => !submissions.some((submission) => submission.source === source))
    .map(({ savedAt, ...program }): Version => ({ at: savedAt, program }));
  return [...sent, ...unsent].sort((a, b) => b.at.localeCompare(a.at));
}
