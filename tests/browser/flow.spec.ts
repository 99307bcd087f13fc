import { expect, type Page } from "@playwright/test";
import { button, expectUsable } from "./any-page.ts";
import { test } from "./site.ts";
import { openTab, run, runtimeReady } from "./workspace.ts";

test.use({ withRuntime: true });

const PROGRAM = `from pyspark.sql import Window, functions as F
w = Window.partitionBy("uf").orderBy("day")
twice = F.udf(lambda n: n * 2, "long")
df = (
    spark.createDataFrame([("SP", 2, 5), ("RJ", 1, 7), ("SP", 1, 3), ("SP", 1, 4), ("MG", 1, 0)], "uf string, day int, n long")
    .filter("n > 0")
    .select("*", F.sum("n").over(w).alias("by_range"), F.sum("n").over(w.rowsBetween(-9, 0)).alias("by_rows"))
    .withColumn("doubled", twice("n"))
)`;

async function flowOf(page: Page, source: string) {
  await page.goto("/en/playground");
  await runtimeReady(page);
  await run(page, source);
  await openTab(page, "Data flow");
  return page.getByRole("tabpanel");
}

test("the data flow steps through a chain, and opens up its windows and UDFs", async ({ page }) => {
  const flow = await flowOf(page, PROGRAM);
  await expect(flow.getByRole("listitem")).toHaveText([
    "createDataFrame line 5",
    "filter line 6",
    "select line 7",
    "withColumn(doubled) line 8",
  ]);

  await button(page, "Next step").click();
  await expect(page.locator(".cm-stepLine")).toContainText('.filter("n > 0")');
  await expect(flow.getByRole("table", { name: "1 row dropped" })).toContainText("MG");

  await button(page, "Next step").click();
  await expect(flow).toContainText("Added: by_range, by_rows");
  await expect(flow.getByRole("rowheader")).toHaveText(["uf = RJ", "uf = SP"]);
  const firstOfTheTie = flow.locator("tbody").nth(1).getByRole("row").nth(1);
  await firstOfTheTie.getByRole("button").first().click();
  await expect(flow.locator("[data-framed=true]")).toHaveCount(2);
  await expect(flow).toContainText("2 rows in this row's frame (range). This row ties with 1 other.");
  await firstOfTheTie.getByRole("button").last().press("Enter");
  await expect(flow.locator("[data-framed=true]")).toHaveCount(1);
  await expectUsable(page);

  await button(page, "Next step").click();
  await button(flow, "10").click();
  await expect(flow).toContainText(/Into .*: n = 5\s*Out: 10/);
  await expectUsable(page);
});

test("rank and dense_rank stand side by side, and each says what it counts", async ({ page }) => {
  const flow = await flowOf(
    page,
    `from pyspark.sql import Window, functions as F
w = Window.orderBy(F.desc("n"))
df = spark.createDataFrame([("a", "x", 9), ("b", "y", 9), ("c", "z", 5)], "k string, note string, n int")
df = df.withColumn("gaps", F.rank().over(w))
df = df.withColumn("dense", F.dense_rank().over(w))`,
  );
  const last = flow.getByRole("row").last();
  await button(flow, /gaps\) line/).click();
  await button(last, "3").click();
  await expect(flow).toContainText("rank() is 1 plus the rows that rank ahead of this one: 2.");
  await button(page, "Next step").click();
  await button(last, "2").click();
  await expect(flow).toContainText("dense_rank() is 1 plus the different values that rank ahead of this row: 1.");
  await expect(last.getByRole("cell")).toHaveText([/this row/, "c", "z", "5", "3", "2"]);
});

test("a step shows what a lambda changed and which columns went, with markup in the data as text", async ({ page }) => {
  const flow = await flowOf(
    page,
    `from pyspark.sql import functions as F
df = spark.createDataFrame([("<img src=x>", [1, 2])], ["<b>tag</b>", "ns"])
df = df.withColumn("ns", F.transform("ns", lambda n: n * 10))
df = df.drop("<b>tag</b>")`,
  );
  await expect(flow.getByRole("columnheader").first()).toContainText("<b>tag</b>");
  await expect(flow.getByRole("cell").first()).toHaveText("<img src=x>");
  await button(page, "Next step").click();
  await expect(flow).toContainText("Changed: ns");
  await expect(flow.getByRole("deletion")).toHaveText("[1, 2]");
  await expect(flow).toContainText(/Into transform: ns = \[1, 2\]\s*Out: \[10, 20\]/);
  await button(page, "Next step").click();
  await expect(flow).toContainText("Dropped: <b>tag</b>");
});
