import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { z } from "zod";
import { SetupError } from "./errors.ts";

/** An OpenID Connect provider. */
export interface Provider {
  /** As the sign-in button calls it. */
  readonly name: string;
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret?: string;
}

export interface SignInSettings {
  /** Whether someone without an account may submit. */
  readonly guests: boolean;
  /** How many proxies stand in front, each adding to `X-Forwarded-For`. */
  readonly proxies: number;
  readonly provider?: Provider;
}

export interface Settings {
  /** The data folder, as an absolute path. */
  readonly home: string;
  /** Without one, the embedded PostgreSQL is used. */
  readonly databaseUrl?: string;
  /** The origin that browsers use, where a proxy stands in front. */
  readonly publicUrl?: string;
  readonly secret?: string;
  /** How many submissions this process grades at once. */
  readonly workers: number;
}

const MOST_WORKERS_BY_DEFAULT = 8;

const webAddress = z.url({ protocol: /^https?$/, error: "must be an http or https address" });

const siteAddress = webAddress
  .transform((address) => new URL(address))
  .refine(({ pathname }) => pathname === "/", "must have no path: Faísca takes a whole host")
  .transform(({ origin }) => origin);

const variables = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must start with postgresql://")
    .optional(),
  FAISCA_HOME: z.string().default(".faisca"),
  FAISCA_URL: siteAddress.optional(),
  FAISCA_PROXIES: z.string().regex(/^\d$/, "must be a whole number from 0 to 9").transform(Number).optional(),
  FAISCA_GUESTS: z.enum(["on", "off"], "must be on or off").default("on"),
  FAISCA_OIDC_ISSUER: webAddress.optional(),
  FAISCA_OIDC_CLIENT_ID: z.string().optional(),
  FAISCA_OIDC_CLIENT_SECRET: z.string().optional(),
  FAISCA_OIDC_NAME: z.string().optional(),
  FAISCA_SECRET: z.string().min(32, "must have at least 32 characters").optional(),
  FAISCA_WORKERS: z
    .string()
    .regex(/^\d{1,2}$/, "must be a whole number from 0 to 99")
    .transform(Number)
    .default(Math.min(availableParallelism(), MOST_WORKERS_BY_DEFAULT)),
});

export const SETTING_NAMES = Object.keys(variables.shape);

export const usesTls = (publicUrl: string | undefined) => publicUrl?.startsWith("https:") ?? false;

function providerOf(data: z.infer<typeof variables>): Provider | undefined {
  const { FAISCA_OIDC_ISSUER: issuer, FAISCA_OIDC_CLIENT_ID: clientId, FAISCA_OIDC_CLIENT_SECRET: clientSecret } = data;
  if (!issuer && !clientId && !clientSecret) return undefined;
  if (!issuer || !clientId || !data.FAISCA_URL) {
    throw new SetupError("OpenID Connect needs FAISCA_OIDC_ISSUER, FAISCA_OIDC_CLIENT_ID and FAISCA_URL.");
  }
  const name = data.FAISCA_OIDC_NAME ?? new URL(issuer).hostname;
  return { name, issuer: issuer.replace(/\/$/, ""), clientId, clientSecret };
}

export function readSettings(
  options: { home?: string },
  environment: NodeJS.Dict<string> = process.env,
): Settings & { readonly signIn: SignInSettings } {
  const given = Object.entries(environment).filter(([, value]) => value !== "");
  const { data, error } = variables.safeParse(Object.fromEntries(given));
  if (error) throw new SetupError(`${error.issues[0].path.join()} ${error.issues[0].message}.`);
  return {
    home: resolve(options.home ?? data.FAISCA_HOME),
    databaseUrl: data.DATABASE_URL,
    publicUrl: data.FAISCA_URL,
    secret: data.FAISCA_SECRET,
    workers: data.FAISCA_WORKERS,
    signIn: {
      guests: data.FAISCA_GUESTS === "on",
      // Faísca speaks no TLS, so with https there is a proxy.
      proxies: data.FAISCA_PROXIES ?? (usesTls(data.FAISCA_URL) ? 1 : 0),
      provider: providerOf(data),
    },
  };
}
