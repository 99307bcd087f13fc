import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serialize } from "node:v8";
import { expect, onTestFinished, test } from "vitest";
import { field, LONG } from "../../engine/types/data-type.ts";
import { emptyEnding, TAMPERING } from "../../grader/guest/protocol.ts";
import { packageRoot } from "../../grader/package-root.ts";
import { readEnding } from "../../grader/sandbox/endings.ts";
import { SandboxFault } from "../../grader/sandbox/fault.ts";
import { RUNTIME_FILES, RUNTIME_FOLDER } from "../../grader/sandbox/runtime-files.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { openSandbox, python, SCENE, sql, typescript } from "./scenes.ts";

process.env.FAISCA_CANARY = "canary";
const { sandbox, run } = openSandbox();

const LEAVE_TRACES = python(`
  import builtins, json, os
  builtins.trace = json.trace = os.environ["TRACE"] = "left"
  open("/tmp/trace", "w").write("left")
  os.chdir("/tmp")
  spark.range(1).createTempView("trace")
  spark.conf.set("spark.sql.ansi.enabled", "false")`);

const SEEK_TRACES = python(`
  import builtins, json, os
  print(hasattr(builtins, "trace"), hasattr(json, "trace"), "TRACE" in os.environ, os.listdir("/tmp"), os.getcwd())
  print(spark.catalog.listTables(), spark.conf.get("spark.sql.ansi.enabled"))`);

const NO_TRACE = "False False False [] /home/student\n[] true\n";

test("a submission finds no trace of an earlier one", async () => {
  expect((await run(LEAVE_TRACES)).error).toBeNull();
  expect((await run(SEEK_TRACES)).stdout).toBe(NO_TRACE);
});

test("a run finds no trace of the same submission's earlier run", () =>
  sandbox.use(async (isolate) => {
    expect((await isolate.run(LEAVE_TRACES, SCENE)).error).toBeNull();
    expect((await isolate.run(SEEK_TRACES, SCENE)).stdout).toBe(NO_TRACE);
  }));

test("a program that overwrites Python's library spoils it for no other submission", async () => {
  const overwrite = python(`
    with open("/lib/python314.zip", "r+b") as library:
        library.write(bytes(len(open(library.name, "rb").read())))
    import colorsys`);
  expect((await run(overwrite)).error).toMatchObject({ line: 3 });
  expect((await run(python("import colorsys"))).error).toBeNull();
});

test("Python runs in an isolate that has run TypeScript, which sees none of Python's files", () =>
  sandbox.use(async (isolate) => {
    const reading = await isolate.run(typescript('spark.read.text("/lib/python314.zip").count()'), SCENE);
    expect(reading.error).toMatchObject({ condition: "PATH_NOT_FOUND" });
    expect((await isolate.run(python("import colorsys; print(1)"), SCENE)).stdout).toBe("1\n");
  }));

test("Python runs again after SQL has run in its isolate", () =>
  sandbox.use(async (isolate) => {
    for (const program of [python("pass"), sql("SELECT 1"), python("pass"), python("import colorsys")]) {
      expect((await isolate.run(program, SCENE)).error).toBeNull();
    }
  }));

test("a program neither reads nor changes the host's files and variables", async () => {
  const folder = mkdtempSync(join(tmpdir(), "faisca-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const canary = join(folder, "canary.txt");
  writeFileSync(canary, "canary");
  const { stdout, error } = await run(
    python(`
      import os
      path = ${JSON.stringify(canary)}
      print(os.path.exists(path), "FAISCA_CANARY" in os.environ, sorted(os.listdir("/")))
      spark.range(1).write.mode("overwrite").csv(path)`),
  );
  expect({ stdout, error }).toEqual({ stdout: "False False ['home', 'lib', 'tmp']\n", error: null });
  expect(readFileSync(canary, "utf8")).toBe("canary");
});

test("neither SQL nor TypeScript reads a file of the host", async () => {
  const path = import.meta.filename;
  for (const program of [sql(`SELECT * FROM text.\`${path}\``), typescript(`spark.read.text("${path}").show()`)]) {
    expect(await run(program)).toMatchObject({ stdout: "", error: { condition: "PATH_NOT_FOUND" } });
  }
});

test("no program reaches a socket of the host", async () => {
  let connections = 0;
  await using server = createServer((socket) => (connections++, socket.destroy())).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}/canary`;
  const programs = [
    python(`import _socket; _socket.socket().connect(("127.0.0.1", ${port}))`),
    python(`import urllib.request; urllib.request.urlopen("${url}")`),
    sql(`SELECT * FROM text.\`${url}\``),
    typescript(`fetch("${url}")`),
  ];
  for (const program of programs) expect((await run(program)).error, program.source).not.toBeNull();
  expect(connections).toBe(0);
});

test("a submission's two isolates share nothing", () =>
  sandbox.use(async (isolate, second) => {
    expect((await second.run(LEAVE_TRACES, SCENE)).error).toBeNull();
    expect((await isolate.run(SEEK_TRACES, SCENE)).stdout).toBe(NO_TRACE);
  }));

test.for([
  "import socket; socket.socket()",
  "import subprocess; subprocess.run(['true'])",
  "import threading; threading.Thread().start()",
])("`%s` is NOT_SUPPORTED", async (source) => {
  expect((await run(python(source))).error).toMatchObject({ condition: "NOT_SUPPORTED", line: 1 });
});

test("Python has no bridge to JavaScript", async () => {
  expect((await run(python("import js"))).error.type).toBe("ModuleNotFoundError");
});

test("a program that patches json and built-ins still gets its verdict", async () => {
  const source =
    "import builtins, json, sys\njson.dumps = json.loads = builtins.isinstance = builtins.type = sys.stdout = None\n1 / 0";
  expect((await run(python(source))).error).toMatchObject({ type: "ZeroDivisionError", line: 3 });
});

test.for([
  ["writes nonsense to the channel", "import os; os.write(3, b'request\\n{')"],
  ["asks the engine for a frame that never was", `import _faisca; _faisca.request('{"kind": "count", "frame": 9}')`],
  ["forges a frame", "df = spark.range(1); df._plan['id'] = 9"],
  ["forges its own result", "import _faisca.runner as r; r._TOPICS['unsupported'] = lambda: 'forged'"],
  ["breaks our runner", "import _faisca.runner as r; r._TOPICS.clear()"],
  [
    "replaces a function of ours",
    "import sys; sys.modules['_fai' + 'sca'].request = lambda _: '{\"result\": 9}'; df = spark.range(1)",
  ],
])("a program that %s gets an error, and the next one runs", async ([, source]) => {
  expect((await run(python(source))).error).toEqual(TAMPERING);
  expect((await run(python("print(1)"))).stdout).toBe("1\n");
});

test("a crash of the engine under an honest program is our fault, and no verdict", async () => {
  const inline = [{ sample: { fields: [field("n", LONG)], columns: [[1]], rowCount: 1 }, rows: null }];
  await expect(run(python("spark.createDataFrame([(1,)], ['n'])"), { inline })).rejects.toThrow(SandboxFault);
});

test.for([null, { answers: [{ kind: "missing" }] }, { limit: "none" }, { error: { type: 1 } }, { frames: [1] }])(
  "the forged ending %j is refused",
  (change) => {
    expect(readEnding(serialize(emptyEnding(SCENE)), SCENE)).toEqual(emptyEnding(SCENE));
    expect(readEnding(serialize(change && { ...emptyEnding(SCENE), ...change }), SCENE)).toBeUndefined();
  },
);

test("submissions that wait for one process each get their own outcome", async () => {
  const outcomes = await Promise.all([1, 2, 3].map((n) => run(python(`print(${n})`))));
  expect(outcomes.map(({ stdout }) => stdout)).toEqual(["1\n", "2\n", "3\n"]);
});

test("an isolate cannot be used after its submission", async () => {
  const kept = await sandbox.use(async (isolate) => isolate);
  await expect(kept.run(python("pass"), SCENE)).rejects.toThrow(SandboxFault);
});

test("closing a sandbox gives a running program no verdict", async () => {
  const closing = new Sandbox();
  const outcome = closing.use(async (isolate) => {
    await isolate.run(python("pass"), SCENE);
    const endless = isolate.run(python("while True: pass"), SCENE);
    setImmediate(() => closing.close());
    return endless;
  });
  await expect(outcome).rejects.toThrow(SandboxFault);
});

test("the guest holds nothing that keeps V8 from making its snapshot", () => {
  expect(readFileSync(join(packageRoot(), RUNTIME_FOLDER, RUNTIME_FILES.snapshot)).length).toBeGreaterThan(0);
});
