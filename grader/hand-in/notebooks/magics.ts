// What each magic means for a grade. One that could change an answer and that we cannot run is never skipped.

const oneOf = (names: string) => new Set(names.split(/\s+/));

/** Their cell is ordinary Python. */
export const PYTHON_CELLS = oneOf("python python3 py pyspark spark time timeit capture prun");
export const SQL_CELLS = oneOf("sql sparksql");
/** Prose, or commands that prepare a machine. Here Spark and the data are already in place. */
export const SKIPPED_CELLS = oneOf(
  "md md-sandbox markdown html latex svg javascript js sh bash shell cmd system fs configure skip",
);
export const OTHER_LANGUAGES = oneOf("scala r");

export const SKIPPED_LINES = oneOf(
  `pip pip3 conda mamba uv apt cd pwd ls ll cat cp mv rm mkdir rmdir sx system sh fs env set_env load_ext reload_ext
  unload_ext autoreload aimport matplotlib config precision pprint autosave automagic xmode colors clear history who whos
  who_ls lsmagic magic pinfo pinfo2 pdoc psource pdb timeit memit watermark tensorflow_version restart_python`,
);

/** A shell command that runs a program, where the answer may be. */
export const RUNS_A_PROGRAM = /^!\s*\S*(python3?|spark-submit)\s.*\.py\b/;

export const MAKES_A_FOLDER = /^[!%]\s*mkdir +(?:-p +)?([\w./][\w./-]*)\s*$/;

/** Statements that only a notebook service understands, and that change no answer. */
export const SETUP_STATEMENTS = [
  /^(pip3?|conda|apt|apt-get) +(-\S+ +)*(install|uninstall|update|list|show|freeze)\b/,
  /^(\?\??[\w.]+|[\w.]+\?\??)\s*$/,
  /^from google\.colab import (drive|files)(, ?(drive|files))?\s*(#.*)?$/,
  /^(drive\.mount|files\.download|(\w+ ?= ?)?files\.upload)\([^()]*\)\s*(#.*)?$/,
  /^from IPython(\.core)?\.display import display\s*(#.*)?$/,
  /^dbutils\.library\.restartPython\(\)\s*(#.*)?$/,
];
