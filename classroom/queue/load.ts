import type { PrismaClient } from "../generated/client.ts";

export interface Load {
  readonly task: string;
  readonly queued: number;
  readonly running: number;
  /** How long the oldest queued job has waited. */
  readonly waitingSeconds: number;
}

/** What the queue holds, for each kind of job that it has any of. One that has used up its tries is not counted. */
export function queueLoad(prisma: PrismaClient): Promise<Load[]> {
  return prisma.$queryRaw<Load[]>`
    SELECT task_identifier AS task,
      count(*) FILTER (WHERE locked_at IS NULL)::int AS queued,
      count(locked_at)::int AS running,
      coalesce(round(extract(epoch FROM now() - min(created_at) FILTER (WHERE locked_at IS NULL)), 1), 0)::float8 AS "waitingSeconds"
    FROM graphile_worker.jobs WHERE attempts < max_attempts OR locked_at IS NOT NULL
    GROUP BY task_identifier ORDER BY task_identifier`;
}

export const idle = (task: string): Load => ({ task, queued: 0, running: 0, waitingSeconds: 0 });
