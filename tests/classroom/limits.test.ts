import { afterEach, expect, test, vi } from "vitest";
import { clientAddress, PEER_HEADER } from "../../classroom/accounts/client-address.ts";
import { Limits, type SignInTry } from "../../classroom/accounts/limits.ts";
import { Refusal } from "../../classroom/errors.ts";

afterEach(() => vi.useRealTimers());

const ana: SignInTry = { email: "ana@example.org", address: "campus", accountExists: true };
const range = (length: number) => Array.from({ length }, (_, i) => i);

/** Whether the password was checked at all. */
function tried(limits: Limits, signIn: SignInTry, isRight = false): Promise<boolean> {
  const check = async () => (isRight ? true : Promise.reject(new Error("wrong")));
  return limits.signingIn(signIn, check).catch((error) => !(error instanceof Refusal));
}

async function triesOf(limits: Limits, signIn: SignInTry): Promise<number> {
  return (await Promise.all(range(30).map(() => tried(limits, signIn)))).filter(Boolean).length;
}

test("200 people behind one address, who each fumble four times at everything, meet no limit", async () => {
  const limits = new Limits();
  for (const person of range(200)) {
    for (const attempt of range(5)) {
      limits.take("guests", "campus");
      limits.take("signUps", "campus");
      expect(await tried(limits, { ...ana, email: `${person}@example.org` }, attempt === 4)).toBe(true);
    }
  }
  expect(() => limits.take("guests", "campus")).toThrow("too many tries");
  expect(() => limits.take("signUps", "campus")).toThrow("too many tries");
  limits.take("signUps", "elsewhere");
});

test("guesses sent at once get ten tries, and ten more after a quarter of an hour", async () => {
  vi.useFakeTimers();
  const limits = new Limits();
  expect(await triesOf(limits, ana)).toBe(10);
  vi.advanceTimersByTime(14 * 60_000);
  expect(await triesOf(limits, ana)).toBe(0);
  vi.advanceTimersByTime(60_000);
  expect(await triesOf(limits, ana)).toBe(10);
});

test("right passwords use no try", async () => {
  const limits = new Limits();
  for (let i = 0; i < 20; i++) await tried(limits, ana, true);
  expect(await triesOf(limits, ana)).toBe(10);
});

test("guessing from many addresses leaves each two tries, and does not lock the owner out", async () => {
  const limits = new Limits();
  const tries = [];
  for (const address of range(7)) tries.push(await triesOf(limits, { ...ana, address: String(address) }));
  expect(tries).toEqual([10, 10, 10, 10, 10, 2, 2]);
  expect(await tried(limits, ana, true)).toBe(true);
});

test("guessing at many accounts from the class's own address does not lock the class out", async () => {
  const limits = new Limits();
  const invented = (i: number) => ({ ...ana, email: `${i}@example.org`, accountExists: false });
  for (const i of range(2000)) await tried(limits, invented(i));
  expect(await tried(limits, invented(2000))).toBe(false);
  expect(await triesOf(limits, ana)).toBe(2);
});

test.for([
  [0, "192.0.2.9", "::ffff:192.0.2.1", "192.0.2.1"],
  [1, "192.0.2.9, 192.0.2.2", "127.0.0.1", "192.0.2.2"],
  [2, "192.0.2.9, 192.0.2.3:4711, 10.0.0.1", "127.0.0.1", "192.0.2.3"],
  [1, "unknown", "127.0.0.1", "127.0.0.1"],
  [1, "[2001:DB8:0:07::1]:4711", "::1", "2001:db8:0:7"],
  [0, "", "2001:db8::5", "2001:db8:0:0"],
] as const)("behind %i proxies, %j from %s counts against %s", ([proxies, forwarded, peer, address]) => {
  expect(clientAddress(new Headers({ "X-Forwarded-For": forwarded, [PEER_HEADER]: peer }), proxies)).toBe(address);
});
