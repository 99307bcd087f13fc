import type { Plan } from "../../engine/plan/plan.ts";
import type { UdfHost } from "../../engine/session/environment.ts";
import { Session } from "../../engine/session/session.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import { MICROS_PER_MILLI } from "../../engine/time/calendar.ts";
import { InlineInputs } from "./inline-inputs.ts";
import { LimitReached } from "./limits.ts";
import { checkDepth } from "./plan-depth.ts";
import type { Printouts } from "./printout.ts";
import type { Scene } from "./protocol.ts";
import { SceneFiles } from "./scene-files.ts";

/** A scene, set up: all that one run works on, whatever its language. */
export class Stage {
  readonly scene: Scene;
  readonly files: SceneFiles;
  readonly session: Session;
  readonly inline: InlineInputs;
  readonly #printouts: Printouts;

  /** `libraries` are the files that the language itself needs. */
  constructor(scene: Scene, libraries: Scene["files"], printouts: Printouts, udfHost: UdfHost) {
    const { clock, seed, settings } = scene;
    const time = { now: BigInt(clock.now) * MICROS_PER_MILLI, timeZone: clock.timeZone };
    this.scene = scene;
    this.#printouts = printouts;
    this.files = new SceneFiles({ ...scene.files, ...libraries }, scene.workingFolder);
    this.session = new Session({ ...time, files: this.files, seed, settings, udfHost, checkPlan: checkDepth });
    this.inline = new InlineInputs(scene.inline, { ...defaultSemantics(), ...time });
    for (const [name, plan] of Object.entries(scene.views ?? {})) this.#createView(name, plan);
  }

  print(bytes: Uint8Array): void {
    const { stdout } = this.#printouts;
    stdout.write(bytes);
    if (stdout.overflowed) throw new LimitReached("output");
  }

  printError(bytes: Uint8Array): void {
    this.#printouts.stderr.write(bytes);
  }

  #createView(name: string, plan: Plan): void {
    const statement = { kind: "createView", name: [name], plan, scope: "temporary", ifExists: "overwrite" } as const;
    this.session.ask("statement", { statement });
  }
}
