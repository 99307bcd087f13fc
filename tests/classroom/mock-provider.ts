import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { freePort } from "../../classroom/database/free-port.ts";

export interface Claims {
  readonly sub: string;
  readonly name?: string;
  readonly email?: string;
  readonly email_verified?: boolean;
  /** These spoil the ID token. */
  readonly aud?: string;
  readonly nonce?: string;
}

const CLIENT = { id: "faisca", secret: "the-client-secret" };

/** An OpenID Connect provider on loopback, at which whoever comes is `claims`. */
export class MockProvider implements AsyncDisposable {
  claims: Claims = { sub: "nobody" };
  /** It takes connections, and answers nothing. */
  isSilent = false;
  readonly #keys = generateKeyPairSync("rsa", { modulusLength: 2048 });
  readonly #grants = new Map<string, { claims: Claims; asked: URLSearchParams }>();
  readonly #server = createServer((request, response) => void this.#answer(request, response));
  #issuer = "";

  /** Gives the settings and the arguments of a server that uses it, which must know its own address beforehand. */
  async open(): Promise<[Record<string, string>, string[]]> {
    const ownPort = await freePort();
    await once(this.#server.listen(ownPort, "127.0.0.1"), "listening");
    this.#issuer = `http://127.0.0.1:${ownPort}`;
    const port = await freePort();
    const settings = {
      FAISCA_URL: `http://127.0.0.1:${port}`,
      FAISCA_OIDC_ISSUER: this.#issuer,
      FAISCA_OIDC_CLIENT_ID: CLIENT.id,
      FAISCA_OIDC_CLIENT_SECRET: CLIENT.secret,
      FAISCA_OIDC_NAME: "Campus ID",
    };
    return [settings, ["--port", String(port)]];
  }

  async #answer(request: IncomingMessage, response: ServerResponse) {
    if (this.isSilent) return;
    const { pathname, searchParams: asked } = new URL(request.url ?? "", this.#issuer);
    const json = (body: object, status = 200) =>
      response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
    switch (pathname) {
      case "/.well-known/openid-configuration":
        return json({
          issuer: this.#issuer,
          authorization_endpoint: `${this.#issuer}/authorize`,
          token_endpoint: `${this.#issuer}/token`,
          jwks_uri: `${this.#issuer}/keys`,
          id_token_signing_alg_values_supported: ["RS256"],
        });
      case "/keys":
        return json({ keys: [{ ...this.#keys.publicKey.export({ format: "jwk" }), kid: "1", alg: "RS256" }] });
      case "/authorize": {
        const answer = { code: randomUUID(), state: asked.get("state") ?? "" };
        this.#grants.set(answer.code, { claims: this.claims, asked });
        return response
          .writeHead(302, { Location: `${asked.get("redirect_uri")}?${new URLSearchParams(answer)}` })
          .end();
      }
      case "/token": {
        const sent = new URLSearchParams(await text(request));
        const grant = this.#grants.get(sent.get("code") ?? "");
        const challenge = createHash("sha256")
          .update(sent.get("code_verifier") ?? "")
          .digest("base64url");
        const isClient = request.headers.authorization === `Basic ${btoa(`${CLIENT.id}:${CLIENT.secret}`)}`;
        if (!isClient || grant?.asked.get("code_challenge") !== challenge) return json({ error: "invalid_grant" }, 400);
        const id_token = this.#idToken({ nonce: grant.asked.get("nonce"), ...grant.claims });
        return json({ access_token: randomUUID(), token_type: "Bearer", id_token });
      }
      default:
        return json({}, 404);
    }
  }

  #idToken(claims: object): string {
    const iat = Math.floor(Date.now() / 1000);
    const parts = [
      { alg: "RS256", kid: "1" },
      { iss: this.#issuer, aud: CLIENT.id, iat, exp: iat + 600, ...claims },
    ];
    const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
    return `${signed}.${sign("sha256", Buffer.from(signed), this.#keys.privateKey).toString("base64url")}`;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#server.closeAllConnections();
    await this.#server[Symbol.asyncDispose]();
  }
}
