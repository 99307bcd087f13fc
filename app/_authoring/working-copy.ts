import type { AuthoredView } from "../../classroom/authoring/views.ts";
import { withChanges, type Changes, type Files } from "../../grader/authoring/files.ts";
import { readStored, storedUnder, writeStored } from "../_drafts/use-stored.ts";
import { newKey } from "../_requests/new-key.ts";
import { problemOf, request, RequestFailed, sendJson } from "../_requests/request.ts";
import { changesOf, conflictsOf, edited, editsSchema, onceSent, stillUnsaved, type Edits } from "./edits.ts";

const PAUSE_MS = 700;
const RETRY_MS = 4000;

export interface State {
  /** As the server was last known to have it. */
  readonly saved: { readonly revision: string; readonly files: Files };
  readonly edits: Edits;
  /** Why the last request failed. */
  readonly failure?: unknown;
}

/** An exercise's files in one tab. Every edit is kept in the browser until the server has it. */
export class WorkingCopy {
  readonly #route: string;
  readonly #prefix: string;
  readonly #tab = newKey();
  readonly #listeners = new Set<() => void>();
  #state: State;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastSave: Promise<unknown> = Promise.resolve();

  /** `prefix` starts the names under which the browser keeps this author's edits of this exercise. */
  constructor(route: string, prefix: string, { revision, files }: State["saved"]) {
    this.#route = route;
    this.#prefix = prefix;
    this.#state = { saved: { revision, files }, edits: {} };
  }

  readonly state = (): State => this.#state;

  readonly subscribe = (listener: () => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly change = (changes: Changes): void => {
    this.#set({ edits: edited(this.#state.edits, this.#state.saved.files, changes) });
    this.#saveIn(PAUSE_MS);
  };

  /** Takes over what closed tabs left unsaved. Of two that edited one file, the second waits for the next visit. */
  recover(): void {
    for (const tab of storedUnder(this.#prefix).filter((each) => each !== this.#tab)) {
      const left = editsSchema.safeParse(JSON.parse(readStored(this.#prefix + tab) ?? "null")).data ?? {};
      if (Object.keys(left).some((path) => path in this.#state.edits)) continue;
      this.#set({ edits: { ...this.#state.edits, ...left } });
      writeStored(this.#prefix + tab, null);
    }
  }

  settle(path: string, keep: "mine" | "theirs"): void {
    const { saved, edits } = this.#state;
    const theirs = saved.files[path] ?? null;
    this.#set({ edits: { ...edits, [path]: { over: [theirs], text: keep === "mine" ? edits[path].text : theirs } } });
    this.#saveIn(0);
  }

  /** Gives the revision once the server has everything, and nothing if it has not. `catchUp` first takes in others' edits. */
  save({ catchUp = false } = {}): Promise<string | undefined> {
    const saving = this.#lastSave.then(async () => {
      try {
        // A request that failed may have been stored all the same.
        if (catchUp || this.#state.failure) await this.#fetch();
        const revision = await this.#send();
        this.#set({ failure: undefined });
        return revision;
      } catch (failure) {
        this.#set({ failure });
        const isTransient = ["unreachable", "signedOut"].includes(problemOf(failure));
        const isShown = this.#listeners.size > 0;
        if (isTransient && isShown) this.#saveIn(RETRY_MS);
        return undefined;
      }
    });
    this.#lastSave = saving;
    return saving;
  }

  async #send(): Promise<string | undefined> {
    for (;;) {
      const { saved } = this.#state;
      const edits = stillUnsaved(this.#state.edits, saved.files);
      const conflicted = conflictsOf(edits, saved.files).length > 0;
      this.#set({ edits: conflicted ? edits : onceSent(edits) });
      if (conflicted) return undefined;
      if (Object.keys(edits).length === 0) return saved.revision;
      const files = changesOf(edits);
      try {
        const edit = { revision: saved.revision, files };
        const { revision } = await sendJson<{ revision: string }>("PATCH", this.#route, edit);
        this.#set({ saved: { revision, files: withChanges(saved.files, files) } });
      } catch (error) {
        if (!(error instanceof RequestFailed && error.refused?.reason === "outdated")) throw error;
        await this.#fetch();
      }
    }
  }

  async #fetch(): Promise<void> {
    const { revision, files } = await request<AuthoredView>(this.#route);
    this.#set({ saved: { revision, files } });
  }

  #saveIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), milliseconds);
  }

  #set(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    const { edits } = changes;
    if (edits) writeStored(this.#prefix + this.#tab, Object.keys(edits).length > 0 ? JSON.stringify(edits) : null);
    for (const listener of this.#listeners) listener();
  }
}
