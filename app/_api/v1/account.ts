import { z } from "zod";
import { deleteAccount } from "../../../classroom/accounts/deletion.ts";
import { ownData } from "../../../classroom/accounts/own-data.ts";
import { typedPassword } from "../../../classroom/accounts/passwords.ts";
import { createToken, revokeToken, tokensOf } from "../../../classroom/accounts/tokens.ts";
import { accountOf, rename } from "../../../classroom/accounts/users.ts";
import { shortText } from "../../../classroom/storable-text.ts";
import { answer, done, download } from "./answers.ts";
import { operation } from "./operation.ts";
import { instant } from "./schemas.ts";

const named = z.object({ name: shortText });

export const accountOperations = [
  operation({
    method: "GET",
    path: "/account",
    summary: "Your account",
    answer: answer(
      z.object({ id: z.string(), name: z.string(), email: z.string(), role: z.enum(["student", "instructor"]) }),
    ),
    async handle({ database }, actor) {
      const account = await accountOf(database.prisma, actor);
      return { ...account, email: account.address };
    },
  }),
  operation({
    method: "PATCH",
    path: "/account",
    summary: "Change your name",
    body: named,
    answer: done,
    handle: ({ database }, actor, { body }) => rename(database, actor, body.name),
  }),
  operation({
    method: "DELETE",
    path: "/account",
    summary: "Delete your account. What you handed in to a course stays in its gradebook",
    body: z.object({ password: typedPassword.optional().meta({ description: "Needed if the account has one." }) }),
    answer: done,
    handle: (classroom, actor, { body }) => deleteAccount(classroom, actor, body.password),
  }),
  operation({
    method: "GET",
    path: "/account/data",
    summary: "All that is stored about you, as a file",
    answer: download("application/json"),
    handle: async (classroom, actor) => ({
      filename: "faisca-data.json",
      content: JSON.stringify(await ownData(classroom, actor), null, 2),
    }),
  }),
  operation({
    method: "GET",
    path: "/account/tokens",
    summary: "Your API tokens, the newest first",
    answer: answer(z.object({ tokens: z.array(z.object({ id: z.string(), name: z.string(), createdAt: instant })) })),
    handle: async ({ database }, actor) => ({ tokens: await tokensOf(database, actor) }),
  }),
  operation({
    method: "POST",
    path: "/account/tokens",
    summary: "Make an API token. It is shown only in this answer",
    body: named,
    answer: answer(z.object({ token: z.string() }), 201),
    handle: async ({ database }, actor, { body }) => ({ token: await createToken(database, actor, body.name) }),
  }),
  operation({
    method: "DELETE",
    path: "/account/tokens/{token}",
    summary: "Revoke an API token, by its id",
    answer: done,
    handle: ({ database }, actor, { params }) => revokeToken(database, actor, params.token),
  }),
];
