import { useRouter } from "next/navigation";
import { useEffect, useState, useSyncExternalStore } from "react";
import type { AuthoredView } from "../../classroom/authoring/views.ts";
import { withChanges, type Changes, type Files } from "../../grader/authoring/files.ts";
import { authoredAddress } from "../_courses/addresses.ts";
import { editsPrefix } from "../_drafts/stored-names.ts";
import { useInBrowser } from "../_ui/use-in-browser.ts";
import { changesOf, conflictsOf } from "./edits.ts";
import { WorkingCopy } from "./working-copy.ts";

/** What each pane of the studio is given. */
export interface Editing {
  readonly files: Files;
  readonly change: (changes: Changes) => void;
}

export function useWorkingCopy(exercise: AuthoredView, author: string) {
  const router = useRouter();
  const [copy] = useState(
    () => new WorkingCopy(`/api/v1${authoredAddress(exercise)}`, `${editsPrefix(author)}${exercise.id}:`, exercise),
  );
  const { saved, edits, failure } = useSyncExternalStore(copy.subscribe, copy.state, copy.state);
  const inBrowser = useInBrowser();
  const unsaved = Object.keys(edits).length > 0;

  useEffect(() => {
    const catchUp = () => void copy.save({ catchUp: true });
    copy.recover();
    // The Back button may bring a page that is older than the last save.
    catchUp();
    addEventListener("focus", catchUp);
    return () => removeEventListener("focus", catchUp);
  }, [copy]);

  useEffect(() => {
    if (!unsaved) return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [unsaved]);

  // The server draws the preview.
  const [drawn, setDrawn] = useState(saved.revision);
  useEffect(() => {
    if (drawn === saved.revision) return;
    setDrawn(saved.revision);
    router.refresh();
  }, [drawn, saved.revision, router]);

  return {
    copy,
    /** None while the server draws the page: an unchecked manifest may be too costly for it to parse. */
    files: inBrowser ? withChanges(saved.files, changesOf(edits)) : undefined,
    /** None while something is unsaved. */
    revision: unsaved ? undefined : saved.revision,
    conflicts: conflictsOf(edits, saved.files).map((path) => ({
      path,
      mine: edits[path].text,
      theirs: saved.files[path],
    })),
    failure: unsaved ? failure : undefined,
  };
}
