import { isIP } from "node:net";

/** The address at the other end of the socket. The web server sets it on every request, over whatever was sent. */
export const PEER_HEADER = "x-faisca-peer";

/** Whom the limits count a request against. Only what our own proxies added to `X-Forwarded-For` is believed. */
export function clientAddress(headers: Headers, proxies: number): string {
  const peer = headers.get(PEER_HEADER) ?? "";
  const hops = [...(headers.get("x-forwarded-for")?.split(",") ?? []), peer];
  const named = withoutPort(hops[Math.max(0, hops.length - 1 - proxies)].trim());
  return networkOf(isIP(named) ? named : peer);
}

const withoutPort = (hop: string) => /^\[(.+)\]/.exec(hop)?.[1] ?? hop.replace(/^([\d.]+):\d+$/, "$1");

/** One IPv6 subscriber has a whole /64. */
function networkOf(address: string): string {
  // An IPv4 address may be written as ::ffff:192.0.2.1.
  if (!address.includes(":") || address.includes(".")) return address.replace(/^.*:/, "");
  const [head, tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(":");
}
