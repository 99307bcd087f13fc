import type { Place } from "../../classroom/practice/places.ts";
import type { Brief } from "../../grader/practice/brief.ts";
import { request } from "../_requests/request.ts";

const briefs = new Map<string, Promise<Brief>>();

/** Fetched once, so that Run then works without a connection. */
export function briefAt(place: Place): Promise<Brief> {
  const path = `/api/practice/brief?${new URLSearchParams(place)}`;
  let brief = briefs.get(path);
  if (!brief) {
    brief = request<Brief>(path);
    briefs.set(path, brief);
    brief.catch(() => briefs.delete(path));
  }
  return brief;
}
