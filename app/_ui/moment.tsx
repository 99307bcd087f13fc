"use client";

import { useLocale } from "next-intl";
import { useInBrowser } from "./use-in-browser.ts";

/** The server cannot know it, so `fallback` stands in until the page runs. */
export const useOwnZone = (fallback: string) =>
  useInBrowser() ? Intl.DateTimeFormat().resolvedOptions().timeZone : fallback;

/** A time in the reader's zone, which it names. */
export function Moment({ at, zone }: { at: Date; zone: string }) {
  const timeZone = useOwnZone(zone);
  const date = { year: "numeric", month: "short", day: "numeric" } as const;
  const time = { hour: "numeric", minute: "2-digit", timeZoneName: "short", timeZone } as const;
  return (
    // Node's and the browser's tables of formats differ in small ways.
    <time dateTime={at.toISOString()} title={timeZone} suppressHydrationWarning>
      {at.toLocaleString(useLocale(), { ...date, ...time })}
    </time>
  );
}
