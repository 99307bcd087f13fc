import { notSupported } from "../../engine/errors.ts";
import type { UdfHost } from "../../engine/session/environment.ts";
import type { FrameId } from "../../engine/session/requests.ts";
import type { Session } from "../../engine/session/session.ts";
import type { ProgramLanguage } from "../program-languages.ts";
import { gatherAnswers } from "./answers.ts";
import { decodeImage, librariesOf } from "./cpython/image.ts";
import { Interpreter } from "./cpython/interpreter.ts";
import { limitOf } from "./limits.ts";
import type { Printouts } from "./printout.ts";
import { emptyEnding, type Ending, type Program, type Scene } from "./protocol.ts";
import { PythonRunner } from "./runners/python.ts";
import type { Caller, Runner } from "./runners/runner.ts";
import { SqlRunner } from "./runners/sql.ts";
import { TypeScriptRunner } from "./runners/typescript.ts";
import { Stage } from "./stage.ts";

/** Follows the frames that a program makes, for the data-flow view. */
export interface Watcher {
  onFrame(frame: FrameId, caller: Caller | null): void;
  /** Called when the program has ended, while its UDFs can still run. */
  onEnd(session: Session): void;
}

/** Runs one submission's programs, each from a fresh state. It uses no Node or DOM API. */
export class Guest {
  readonly #image: () => ArrayBufferLike;
  readonly #interpreter: Interpreter;

  /** It asks for the image at its start and for each Python program, and keeps no hold of it in between. */
  constructor(python: WebAssembly.Module, image: () => ArrayBufferLike) {
    this.#image = image;
    this.#interpreter = new Interpreter(python, decodeImage(image()).trampoline);
  }

  /** Throws only on a fault of ours. */
  run({ language, source }: Program, scene: Scene, printouts: Printouts, watcher?: Watcher): Ending {
    const udfHost: UdfHost = (call) => runner.runUdf?.(call) ?? { error: notSupported(`UDFs in ${language}`) };
    const image = language === "python" ? decodeImage(this.#image()) : undefined;
    if (image) this.#interpreter.restore(image.snapshot);
    const stage = new Stage(scene, image ? librariesOf(image) : {}, printouts, udfHost);
    const runner = this.#runnerFor(language, stage);
    const unfinished = { ...emptyEnding(scene), inlineMatched: stage.inline.matched };
    try {
      if (watcher) stage.session.watch((frame) => watcher.onFrame(frame, runner.caller()));
      const error = runner.run(source);
      stage.session.watch(undefined);
      watcher?.onEnd(stage.session);
      const { answers, frames } = gatherAnswers(stage, runner);
      const unsupported = runner.unsupported?.() ?? null;
      return { ...unfinished, error, unsupported, answers, frames };
    } catch (thrown) {
      const limit = limitOf(thrown);
      if (limit) return { ...unfinished, limit };
      const error = runner.blame?.(thrown);
      if (!error) throw thrown;
      return { ...unfinished, error };
    } finally {
      this.#interpreter.detach();
    }
  }

  #runnerFor(language: ProgramLanguage, stage: Stage): Runner {
    switch (language) {
      case "python":
        return new PythonRunner(stage, this.#interpreter);
      case "sql":
        return new SqlRunner(stage);
      case "typescript":
        return new TypeScriptRunner(stage);
    }
  }
}
