/** Whether a browser sent the request from one of our own pages. Another port of the same host is not ours. */
export function comesFromOurPages(headers: Headers, publicUrl: string | undefined): boolean {
  const origin = URL.parse(headers.get("origin") ?? "");
  if (!origin) return false;
  return publicUrl ? origin.origin === publicUrl : origin.host === headers.get("host");
}
