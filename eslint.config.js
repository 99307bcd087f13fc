import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** The folders of ours that each folder may import. */
const arrows = {
  engine: [],
  grader: ["engine"],
  classroom: ["grader"],
  app: ["classroom", "grader"],
  cli: ["classroom", "grader"],
};

const database = {
  regex: "^(@prisma/|prisma$|pg$|graphile-worker)|/generated/",
  message: "Only classroom/ touches the database.",
};
const web = { regex: "^(next|react)($|[/-])", message: "Only app/ knows the web." };
const node = { regex: "^node:", message: "The engine also runs in isolates and browsers." };
const outside = {
  engine: [database, web, node],
  grader: [database, web],
  classroom: [web],
  app: [database],
  cli: [database],
};

const importRules = Object.entries(arrows).map(([folder, allowed]) => {
  const others = [...Object.keys(arrows), "scripts", "tests", "bench"];
  const barred = others.filter((other) => other !== folder && !allowed.includes(other));
  const ours = {
    regex: `^(\\.\\./)+(${barred.join("|")})/`,
    message: `${folder}/ may import ${allowed.join(" and ") || "nothing of ours"}.`,
  };
  return {
    files: [`${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [ours, ...outside[folder]] }] },
  };
});

export default defineConfig(
  globalIgnores([
    "dist",
    ".next",
    ".faisca",
    ".ci/venv",
    "classroom/generated",
    "next-env.d.ts",
    "test-results",
    "tests/fixtures/*/",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      // tsc knows each file's globals, and ESLint does not.
      "no-undef": "off",
      curly: ["error", "multi-line"],
      eqeqeq: "error",
      "no-nested-ternary": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { ignoreRestSiblings: true, ignoreUsingDeclarations: true, argsIgnorePattern: "^_" },
      ],
    },
  },
  importRules,
  // The grader reads an answer's variables, and a starter imports what its student will need.
  { files: ["exercises/**"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  {
    files: ["engine/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "window", "document", "fetch"] },
  },
);
