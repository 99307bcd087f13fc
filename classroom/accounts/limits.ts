import { Refusal } from "../errors.ts";

const WINDOW_MINUTES = 15;

/** In one window. Those for an address leave a class of 200 five tries each. */
const LIMITS = {
  signUps: 1000,
  guests: 1000,
  wrongPasswords: 10,
  wrongPasswordsUnderAttack: 2,
  /** The wrong passwords that make an attack. */
  attackOnAccount: 50,
  attackFromAddress: 2000,
};

export interface SignInTry {
  readonly email: string;
  readonly address: string;
  /** The mark of a browser that has signed in to the account before. */
  readonly browser?: string;
  readonly accountExists: boolean;
}

const tooMany = () =>
  new Refusal("rate-limited", `That was too many tries. Wait up to ${WINDOW_MINUTES} minutes, and try again.`);

/** Counts tries, each key in a window that opens with its first. */
export class Limits {
  /** In the order in which their windows end. */
  readonly #windows = new Map<string, { count: number; endsAt: number }>();

  take(kind: "signUps" | "guests", key: string): void {
    if (this.#count(`${kind} ${key}`) >= LIMITS[kind]) throw tooMany();
    this.#open(`${kind} ${key}`).count++;
  }

  /**
   * Runs a check of a password, which throws if it is wrong. Tries are counted by where they come from, so that no
   * stranger elsewhere can use them up. An attack on the account, or from the address, only leaves each source fewer.
   */
  signingIn<T>({ email, address, browser, accountExists }: SignInTry, check: () => Promise<T>): Promise<T> {
    const keys = {
      source: `source ${browser ?? address} ${email}`,
      account: `account ${email}`,
      address: `address ${address}`,
    };
    const fromAttacker = this.#count(keys.address) >= LIMITS.attackFromAddress;
    // There is no one to lock out, and made-up accounts would otherwise cost us a hash each without end.
    if (fromAttacker && !accountExists) return Promise.reject(tooMany());
    const underAttack = fromAttacker || this.#count(keys.account) >= LIMITS.attackOnAccount;
    const allowed = underAttack ? LIMITS.wrongPasswordsUnderAttack : LIMITS.wrongPasswords;
    return this.#guessing([keys.source, keys.account, keys.address], allowed, check);
  }

  /** The same, for someone who is signed in and must give their password again. */
  confirming<T>(userId: string, check: () => Promise<T>): Promise<T> {
    return this.#guessing([`user ${userId}`], LIMITS.wrongPasswords, check);
  }

  /** A try counts as wrong until it proves right, so that many at once cannot pass the limit on the first key. */
  async #guessing<T>(keys: readonly string[], allowed: number, check: () => Promise<T>): Promise<T> {
    if (this.#count(keys[0]) >= allowed) throw tooMany();
    const windows = keys.map((key) => this.#open(key));
    for (const window of windows) window.count++;
    const result = await check();
    for (const window of windows) window.count--;
    return result;
  }

  #count(key: string): number {
    for (const [each, { endsAt }] of this.#windows) {
      if (endsAt > Date.now()) break;
      this.#windows.delete(each);
    }
    return this.#windows.get(key)?.count ?? 0;
  }

  #open(key: string) {
    const window = this.#windows.get(key) ?? { count: 0, endsAt: Date.now() + WINDOW_MINUTES * 60_000 };
    this.#windows.set(key, window);
    return window;
  }
}
