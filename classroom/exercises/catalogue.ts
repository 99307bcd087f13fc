import { BrokenExercise, type Curriculum, type Exercise } from "../../grader/exercises/exercise.ts";
import { inMemory } from "../../grader/exercises/file-source.ts";
import { loadExercise } from "../../grader/exercises/load-exercise.ts";
import { filesSchema } from "../authoring/authored.ts";
import type { Database } from "../database/database.ts";
import type { Prisma } from "../generated/client.ts";
import { logProblem } from "../log.ts";

export interface Listing {
  readonly exercise: Exercise;
  /** The course that it is private to. A public exercise has none. */
  readonly courseId?: string;
}

/** A loaded exercise keeps its datasets and expected frames too. */
const MOST_LOADED = 300;

/** Every exercise that can be graded: the curriculum's, and those that courses published. `approach` says who may see one. */
export class Catalogue {
  readonly #public: ReadonlyMap<string, Listing>;
  readonly #database: Database;
  /** By id, with the one that was asked for last at the end. */
  readonly #loaded = new Map<string, { revision: string | null; listing: Promise<Listing | undefined> }>();

  constructor({ exercises }: Curriculum, database: Database) {
    this.#public = new Map(exercises.map((exercise) => [exercise.id, { exercise }]));
    this.#database = database;
  }

  async find(id: string): Promise<Listing | undefined> {
    return (await this.findAll([id])).get(id);
  }

  /** By id, for those that the server has. */
  async findAll(ids: readonly string[]): Promise<Map<string, Listing>> {
    const others = ids.filter((id) => !this.#public.has(id));
    const published = others.length > 0 ? await this.#published({ id: { in: others } }) : [];
    const listings = [...ids.flatMap((id) => this.#public.get(id) ?? []), ...published];
    return new Map(listings.map((listing) => [listing.exercise.id, listing]));
  }

  /** Those that the course's assignments may use. */
  async forCourse(courseId: string): Promise<readonly Listing[]> {
    return [...(await this.#published({ courseId })), ...this.#public.values()];
  }

  /** The database is asked for the revision each time, so every process sees a new version at once. */
  async #published(where: Prisma.AuthoredExerciseWhereInput): Promise<Listing[]> {
    const rows = await this.#database.prisma.authoredExercise.findMany({
      where: { ...where, publishedRevision: { not: null } },
      select: { id: true, publishedRevision: true },
      orderBy: { createdAt: "asc" },
    });
    const listings: (Listing | undefined)[] = [];
    for (const { id, publishedRevision } of rows) listings.push(await this.#cached(id, publishedRevision));
    return listings.filter((listing) => listing !== undefined);
  }

  #cached(id: string, revision: string | null): Promise<Listing | undefined> {
    let entry = this.#loaded.get(id);
    if (entry?.revision !== revision) {
      entry = { revision, listing: this.#load(id) };
      entry.listing.catch(() => this.#loaded.delete(id));
    }
    this.#loaded.delete(id);
    this.#loaded.set(id, entry);
    const [oldest] = this.#loaded.keys();
    if (this.#loaded.size > MOST_LOADED) this.#loaded.delete(oldest);
    return entry.listing;
  }

  async #load(id: string): Promise<Listing | undefined> {
    const select = { courseId: true, publishedFiles: true };
    const row = await this.#database.prisma.authoredExercise.findUnique({ where: { id }, select });
    if (!row) return undefined;
    try {
      return {
        exercise: loadExercise(id, inMemory(id, filesSchema.parse(row.publishedFiles))),
        courseId: row.courseId,
      };
    } catch (error) {
      if (!(error instanceof BrokenExercise)) throw error;
      // A later release may be stricter than the one that checked it. The course's other exercises must still work.
      logProblem("A published exercise no longer loads", { exercise: id, cause: error.message });
      return undefined;
    }
  }
}
