// What Linux's /proc says of a process and of those that it started.
import { readFileSync } from "node:fs";
import { sum } from "./figures.ts";

const TICKS_PER_SECOND = 100;
const SAMPLE_MS = 100;

/** Empty for a process that has just ended. */
function fileOf(id: number, name: string): string {
  try {
    return readFileSync(`/proc/${id}/${name}`, "utf8");
  } catch {
    return "";
  }
}

function childrenOf(id: number): number[] {
  return fileOf(id, `task/${id}/children`).split(" ").filter(Boolean).map(Number);
}

export function familyOf(id: number): number[] {
  return [id, ...childrenOf(id).flatMap(familyOf)];
}

export function sandboxesOf(id: number): number[] {
  return familyOf(id).filter((each) => fileOf(each, "cmdline").includes("process.cjs"));
}

/** The user and system time of a process and of its ended children: fields 14 to 17 of `stat`, whose second is its name. */
function ticksOf(id: number): number {
  const afterName = fileOf(id, "stat").split(") ").at(-1) ?? "";
  return sum(afterName.split(" ").slice(11, 15).map(Number));
}

/** With that of its children, living or ended. */
export function cpuSecondsOf(id: number): number {
  return sum(familyOf(id).map(ticksOf)) / TICKS_PER_SECOND;
}

/** Resident memory: `VmRSS` is the present, and `VmHWM` the most so far. */
export function megabytesOf(id: number, measure: "VmRSS" | "VmHWM"): number {
  const kibibytes = new RegExp(`^${measure}:\\s*(\\d+)`, "m").exec(fileOf(id, "status"))?.[1];
  return (Number(kibibytes ?? 0) * 1024) / 1e6;
}

/** The most memory that each of the listed processes held while `work` lasted. */
export async function peaksDuring(work: Promise<unknown>, list: () => number[]): Promise<number[]> {
  const peaks = new Map<number, number>();
  const sample = () => list().forEach((id) => peaks.set(id, Math.max(peaks.get(id) ?? 0, megabytesOf(id, "VmHWM"))));
  const sampling = setInterval(sample, SAMPLE_MS);
  await work.finally(() => clearInterval(sampling));
  sample();
  return [...peaks.values()];
}
