import { createHmac, randomBytes } from "node:crypto";

const COOKIE = "faisca.known";
/** A lab's computer sees many people. */
const ACCOUNTS_KEPT = 20;
const LIFE_SECONDS = 365 * 24 * 60 * 60;
/** A mark is a nonce and a signature, of so many characters. */
const NONCE_LENGTH = 12;
const SIGNATURE_LENGTH = 22;

const marksIn = (headers: Headers) =>
  /(?:^|;\s*)faisca\.known=([\w.-]+)/.exec(headers.get("cookie") ?? "")?.[1].split(".", ACCOUNTS_KEPT) ?? [];

/** A cookie that says which accounts have signed in from a browser. It outlasts a sign-out, and lets no one in. */
export class KnownBrowsers {
  readonly #secret: string;

  constructor(secret: string) {
    this.#secret = secret;
  }

  /** Names this browser, if the account has signed in from it. */
  markIn(headers: Headers, email: string): string | undefined {
    return marksIn(headers).find((mark) => mark === this.#markOf(mark.slice(0, NONCE_LENGTH), email));
  }

  /** The value of a `Set-Cookie` header. The mark is new, so the browser's wrong passwords are forgotten. */
  cookieWith(headers: Headers, email: string, isSecure: boolean): string {
    const old = this.markIn(headers, email);
    const mark = this.#markOf(randomBytes(NONCE_LENGTH / 2).toString("hex"), email);
    const marks = [mark, ...marksIn(headers).filter((each) => each !== old)].slice(0, ACCOUNTS_KEPT);
    const attributes = [`Max-Age=${LIFE_SECONDS}`, "Path=/api/auth", "HttpOnly", "SameSite=Strict"];
    return [`${COOKIE}=${marks.join(".")}`, ...attributes, ...(isSecure ? ["Secure"] : [])].join("; ");
  }

  #markOf(nonce: string, email: string): string {
    const signature = createHmac("sha256", this.#secret).update(`${COOKIE} ${nonce} ${email}`).digest("base64url");
    return nonce + signature.slice(0, SIGNATURE_LENGTH);
  }
}
