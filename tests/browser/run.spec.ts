import { expect } from "@playwright/test";
import { parquetWriteBuffer } from "hyparquet-writer";
import { gzipSync } from "node:zlib";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { RIGHT_GREETING, WRONG_GREETING } from "../classroom/answers.ts";
import { button } from "./any-page.ts";
import { RUNTIME_FILES, test } from "./site.ts";
import { editorOf, outputOf, run, runtimeReady, submit, verdictOf, write } from "./workspace.ts";

test("before the runtime has loaded, the page is under 350 KB of script and Run goes to the server", async ({
  page,
}) => {
  const scripts: Promise<Buffer>[] = [];
  page.on("response", (response) => response.request().resourceType() === "script" && scripts.push(response.body()));
  await page.goto("/en/exercises/greeting");
  await expect(page.getByRole("progressbar", { name: "Loading Spark" })).toBeVisible();
  await run(page, WRONG_GREETING);
  await expect(outputOf(page).getByRole("status")).toContainText("Not right on the sample yet");
  await expect(outputOf(page).getByRole("row", { name: /Yours.*Charles/ })).toContainText("31 anos");
  await expect(editorOf(page)).toHaveAttribute("aria-autocomplete", "list");
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThan(2);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(350_000);
});

test.describe("with a failing connection", () => {
  test.use({ expectedErrors: /net::ERR_FAILED/ });

  test("where the runtime cannot be loaded, Run says so and goes on working", async ({ page }) => {
    await page.route(RUNTIME_FILES, (route) => route.abort());
    await page.goto("/en/playground");
    await expect(page.getByText("Runs on the server")).toBeVisible();
    await button(page, "TypeScript").click();
    await run(page, "const df = spark.range(1);\ndf.select('idd');");
    await expect(page.locator(".cm-errorLine")).toHaveText("df.select('idd');");
  });
});

test.describe("in the browser", () => {
  test.use({ withRuntime: true });

  test("Run needs no connection, says that hidden data is to come, and keeps its runtime", async ({
    page,
    context,
  }) => {
    const brief = page.waitForResponse("**/api/practice/brief*");
    await page.goto("/en/exercises/greeting");
    await Promise.all([runtimeReady(page), (await brief).finished()]);
    await expect(editorOf(page)).toHaveAttribute("aria-autocomplete", "list");
    await expect(editorOf(page)).toHaveAttribute("data-language", "python");
    await context.setOffline(true);
    await run(page, RIGHT_GREETING);
    await expect(outputOf(page).getByRole("status")).toContainText("Hidden data is still to come");
    await expect(outputOf(page).getByRole("table")).toContainText("Olá, Barbosa!");

    await run(page, "x = 1\nspark.range(1).select('idd')");
    await expect(page.locator(".cm-errorLine")).toHaveText("spark.range(1).select('idd')");
    await expect(outputOf(page)).toContainText("UNRESOLVED_COLUMN");

    await context.setOffline(false);
    const downloads: string[] = [];
    page.on("request", (request) => request.url().endsWith(".gz") && downloads.push(request.url()));
    await page.reload();
    await runtimeReady(page);
    expect(downloads).toEqual([]);
  });

  test("Stop and the time limit end an endless loop, keep its output, and leave Run working", async ({ page }) => {
    await page.clock.install();
    await page.goto("/en/playground");
    await runtimeReady(page);
    const endless = "print('before', flush=True)\nwhile True: pass";
    // The page hears of the print just before the loop starts.
    const watchForPrint = () =>
      page.evaluate(() => {
        const { prototype } = MessageEvent;
        const data = Object.getOwnPropertyDescriptor(prototype, "data");
        document.title = "";
        Object.defineProperty(prototype, "data", {
          configurable: true,
          get() {
            const value = data?.get?.call(this);
            if (value?.kind === "printed") document.title = "printed";
            return value;
          },
        });
      });
    await watchForPrint();
    await run(page, endless);
    await expect(page).toHaveTitle("printed");
    await page.keyboard.type(" # still typing");
    await expect(editorOf(page)).toContainText("still typing");
    await button(page, "Stop").click();
    await expect(outputOf(page)).toContainText("The run was stopped.before");

    await watchForPrint();
    await run(page, endless);
    await expect(page).toHaveTitle("printed");
    await page.clock.fastForward(15_000);
    await expect(outputOf(page)).toContainText("stopped after 15 seconds");

    await run(page, "print(6 * 7)");
    await expect(outputOf(page)).toContainText("42");
    await expect.poll(() => page.workers().length).toBe(1);
  });

  test.describe("under the security policy", () => {
    test.use({ expectedErrors: /Content Security Policy/ });

    test("a program has an opaque origin, no storage and no connection, not even to this site", async ({
      page,
      site,
    }) => {
      await page.goto("/en/playground");
      await runtimeReady(page);
      await button(page, "TypeScript").click();
      await run(
        page,
        `const tried = (use) => { try { use(); return "allowed"; } catch { return "refused"; } };
        const get = () => { const r = new XMLHttpRequest(); r.open("GET", "${site}/api/health", false); r.send(); };
        const script = () => importScripts("${site}/api/health");
        console.log(origin, typeof document, tried(() => indexedDB.open("x")), tried(get), tried(script));`,
      );
      await expect(outputOf(page)).toContainText("null undefined refused refused refused");
      const policy = (await page.request.get("/api/practice/frame")).headers()["content-security-policy"];
      expect(policy).toContain("default-src 'none'");
    });
  });

  test("Run and the server print the same for every reference solution", async ({ page, site }) => {
    test.slow();
    await page.goto("/en/playground");
    await runtimeReady(page);
    const headers = { Origin: site };
    await page.request.post("/api/auth/sign-in/anonymous", { data: {}, headers });
    // A second worker, started as the page starts its own, takes the orders directly.
    const ask = await page.evaluateHandle(async () => {
      const manifest = await (await fetch("/api/practice/runtime/manifest.json")).json();
      const load = async (part: string) => {
        const { body } = await fetch(`/api/practice/runtime/${manifest[part].name}`);
        return new Response(body?.pipeThrough(new DecompressionStream("gzip"))).blob();
      };
      const { port1, port2 } = new MessageChannel();
      document.querySelector("iframe")?.contentWindow?.postMessage(await load("worker"), "*", [port2]);
      const ask = (order: object) =>
        new Promise((resolve) => {
          port1.onmessage = ({ data }) => data.kind === "printed" || resolve(JSON.stringify(data.result ?? data));
          port1.postMessage(order);
        });
      await ask({ kind: "boot", python: await load("python"), image: await load("image") });
      return ask;
    });

    for (const { id, tasks, answerKey } of (await loadCurriculum()).exercises) {
      const { language, source } = answerKey.reference;
      const shows = tasks.flatMap(({ place }) => ("variable" in place ? [`\n${place.variable}.show(100, False)`] : []));
      const program = { language, source: source + shows.join("") };
      const place = { kind: "sample", exercise: id };
      const brief = await (await page.request.get("/api/practice/brief", { params: place })).json();
      const [inBrowser, onServer] = await Promise.all([
        ask.evaluate((ask, request) => ask({ kind: "run", request }), { program, brief, lang: "en" }),
        page.request.post("/api/practice/run", { data: { program, place, lang: "en" }, headers }),
      ]);
      const { result } = await onServer.json();
      expect(JSON.parse(String(inBrowser)), id).toEqual(result);
      expect(
        result.checks.filter(({ right }: { right: boolean }) => right !== false),
        id,
      ).toHaveLength(tasks.length);
    }
  });

  test("a counterexample is three tables with its cells marked, and the code can be run on it", async ({ page }) => {
    await page.goto("/en/exercises/greeting");
    await submit(page, WRONG_GREETING);
    const example = verdictOf(page).getByRole("group", { name: "A small input" });
    await expect(example.getByRole("table")).toHaveCount(3);
    const expected = example.getByRole("table", { name: "Expected" }).locator("mark");
    await expect(expected).toContainText("Differs: Olá");
    await expect(example.getByRole("table", { name: "Yours" }).locator("mark")).toContainText("Differs: Olá");
    const greeting = (await expected.innerText()).replace(/Differs:\s+/, "");

    await runtimeReady(page);
    await button(page, "Run my code on it").click();
    await expect(outputOf(page).getByRole("status")).toContainText("Not right on the counterexample");
    await write(page, RIGHT_GREETING);
    await page.getByRole("tab", { name: "Verdict" }).click();
    await button(page, "Run my code on it").click();
    await expect(outputOf(page).getByRole("status")).toContainText("Right on the counterexample");
    await expect(outputOf(page).locator("tbody tr")).toHaveCount(1);
    await expect(outputOf(page).locator("tbody tr")).toContainText(greeting);
  });

  test("a lesson shows its examples' output, and an example is edited and run in place", async ({ page }) => {
    await page.goto("/en/labs/udfs");
    await expect(outputOf(page).filter({ hasText: "+--" }).first()).toBeVisible();
    await runtimeReady(page);
    const example = page.getByRole("group", { name: "Example 2", exact: true });
    const written = await example.getByRole("group").innerText();
    await button(example, "Edit").click();
    await run(page, "print('mine', spark.range(3).count())");
    await expect(example).toContainText("mine 3");
    await page.reload();
    await expect(editorOf(page)).toContainText("mine");
    await button(example, "Undo my changes").click();
    await expect(example.getByRole("group")).toHaveText(written, { useInnerText: true });

    const withUdf = page.getByRole("group", { name: "Example 4", exact: true });
    await button(withUdf, "Data flow").click();
    await expect(withUdf).toContainText(/Into label: peso_g = 500\s*Out: 500 g/);
  });

  test("the playground reads the labs' data and the student's own file, which stays in the browser", async ({
    page,
  }) => {
    const sent: string[] = [];
    page.on("request", (request) => request.method() === "GET" || sent.push(request.url()));
    await page.goto("/en/playground");
    const files = [
      ["mine.csv", Buffer.from("city;note\nLima;<img src=x>\n"), "|Lima|<img src=x>|"],
      ["mine.json", Buffer.from('[\n  {"city": "Quito"}\n]'), "|Quito|"],
      ["mine.parquet", Buffer.from(parquetWriteBuffer({ columnData: [{ name: "city", data: ["Natal"] }] })), "|Natal|"],
    ] as const;
    for (const [name, buffer, row] of files) {
      await write(page, "# mine");
      await page.locator("input[type=file][multiple]").setInputFiles({ name, mimeType: "", buffer });
      await page.getByRole("button", { name }).click();
      await button(page, "Run").click();
      await expect(outputOf(page)).toContainText(row);
    }

    for (const language of ["SQL", "TypeScript"]) {
      await button(page, language).click();
      await button(page, "Run").click();
      await expect(outputOf(page)).toContainText("parity");
      await page.getByRole("button", { name: "csv-pedidos" }).first().click();
      await button(page, "Run").click();
      await expect(outputOf(page)).toContainText("|valor_unitario|");
      await page.getByRole("button", { name: "Start over" }).click();
      await button(page, "Run").click();
      await expect(outputOf(page)).not.toContainText("valor_unitario");
    }
    expect(sent).toEqual([]);
  });
});
