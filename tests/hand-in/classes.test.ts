import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { FILE_BYTES, ZIP_ENTRIES } from "../../grader/hand-in/limits.ts";
import { candidatesFor } from "../../grader/hand-in/repository.ts";
import { submissionsAmong, studentsOf } from "../../grader/hand-in/students.ts";
import { openZip } from "../../grader/hand-in/zip.ts";

const files = (...paths) => paths.map((path) => ({ path }));
const pathsOf = (entries) => entries.map(({ path }) => path);
const CODE = strToU8("x = 1\n".repeat(100));
const unreadable = (cause) => ({ code: "unreadable-file", params: { cause } });
const onlyFileOf = async (zip) => (await openZip(zip))[0].read();

test("Moodle's and Canvas's names give the student", () => {
  const students = studentsOf(
    files(
      "t.zip/Ana da Silva_12_assignsubmission_file/a.py",
      "t.zip/José_7_assignsubmission_file_lab_1_2_x.py",
      "t.zip/silvaana_LATE_501_9001_my_lab.zip/src/a.py",
    ),
  );
  expect(students).toEqual([
    { name: "Ana da Silva", id: "12", late: false },
    { name: "José", id: "7", late: false },
    { name: "silvaana", id: "501", late: true },
  ]);
});

test("elsewhere no two files are taken for one student's", () => {
  const paths = ["c/ana/x.py", "c/b/eva.py", "c/b/gil.py", "c/ivo.py", "c/ivo.sql", "c/lab_1_2_a.py", "c/lab_1_2_b.py"];
  const names = ["ana", "b/eva", "b/gil", "ivo.py", "ivo.sql", "lab_1_2_a", "lab_1_2_b"];
  expect(studentsOf(files(...paths)).map(({ name }) => name)).toEqual(names);
});

test("whoever sent no program is graded on what they sent, and other files are passed over", () => {
  const kept = [
    "ana/a.py",
    "bia.pdf",
    "caio.py.txt",
    "dias_501_9001_a.txt",
    "luz_502_9003_a.py",
    "Eva_1_assignsubmission_file/data.csv",
  ];
  const passedOver = ["ana/report.pdf", "README.md", "data/orders.csv", "caio.docx", "dias_501_9002_b.png"];
  expect(pathsOf(submissionsAmong(files(...passedOver, ...kept))).sort()).toEqual(kept.toSorted());
});

test("a zip gives its files and those of the zips in it, without clutter, two zips deep", async () => {
  const inner = zipSync({ "b.py": CODE, "deep.zip": zipSync({ "c.py": CODE }) });
  const clutter = { "__MACOSX/._a.py": CODE, "a/.ipynb_checkpoints/a.ipynb": CODE };
  const entries = await openZip(zipSync({ "a\\Conceição.py": CODE, "../up.py": CODE, "b.zip": inner, ...clutter }));
  expect(pathsOf(entries)).toEqual(["a/Conceição.py", "../up.py", "b.zip/b.py", "b.zip/deep.zip"]);
  expect(await entries[2].read()).toEqual(CODE);
});

test("a file over the limit is never unpacked, even if its zip understates it", async () => {
  const zip = Buffer.from(zipSync({ "a.py": new Uint8Array(FILE_BYTES + 1) }, { level: 1 }));
  expect(await onlyFileOf(zip)).toMatchObject({ code: "file-too-large" });
  for (const sizeAt of [22, zip.lastIndexOf("PK\x01\x02") + 24]) zip.writeUInt32LE(100, sizeAt);
  expect(await onlyFileOf(zip)).toEqual(unreadable("damaged"));
});

test("a changed byte, a password, a cut and too many files are each named", async () => {
  const stored = zipSync({ "a.py": CODE }, { level: 0 });
  expect(await onlyFileOf(stored.with(50, 0))).toEqual(unreadable("damaged"));
  expect(await onlyFileOf(zipSync({ "student.zip": stored.slice(0, 99) }))).toEqual(unreadable("damaged"));
  const writer = new ZipWriter(new Uint8ArrayWriter(), { password: "x", useWebWorkers: false });
  await writer.add("a.py", new Uint8ArrayReader(CODE));
  expect(await onlyFileOf(await writer.close())).toEqual(unreadable("password"));
  const many = Array.from({ length: ZIP_ENTRIES + 1 }, (_, i) => [`f${i}`, new Uint8Array()]);
  expect(await openZip(zipSync(Object.fromEntries(many), { level: 0 }))).toEqual(unreadable("crowded"));
});

test.each([
  [
    [],
    false,
    ["lab/Top_Orders (1).IPYNB", "top-orders/main.py", "x.py"],
    ["lab/Top_Orders (1).IPYNB", "top-orders/main.py"],
  ],
  [[], false, ["top-orders-old.py", "top-orders.pdf"], ["top-orders.pdf"]],
  [[], false, ["x.py"], []],
  [[], true, ["x.py", "x.pdf"], ["x.py"]],
  [["a/q.py"], false, ["a/q.py", "b/q.py", "top-orders.py"], ["a/q.py"]],
  [["a/q.py"], false, ["repo/A/Q.py", "repo/b/q.py"], ["repo/A/Q.py"]],
  [["a/q.py"], false, ["q.ipynb"], ["q.ipynb"]],
])("mapped to %j (the only exercise: %s), top-orders is looked for in %j", (paths, alone, present, found) => {
  expect(pathsOf(candidatesFor({ id: "top-orders", paths }, files(...present), alone))).toEqual(found);
});
