import { analysisError, SparkError } from "../../errors.ts";
import { dialectOf } from "../../formats/csv/dialect.ts";
import { inferTypes } from "../../formats/csv/inference.ts";
import { rowParser } from "../../formats/csv/rows.ts";
import { lineTokenizer } from "../../formats/csv/tokenizer.ts";
import { rowPrinter } from "../../formats/csv/writer.ts";
import { field, isNested, STRING, structType, type DataType, type Field } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { asList } from "../../values/value.ts";
import { scalar, type Family } from "../definition.ts";
import { firstArgumentLabel } from "../labels.ts";
import { anything, column, constant } from "../parameters.ts";
import {
  optionsOf,
  optionsParameter,
  parsingOptionsOf,
  schemaOf,
  schemaParameter,
  schemaTextType,
  text,
} from "./arguments.ts";

const fieldsOf = (type: DataType): readonly Field[] => (type.kind === "struct" ? type.fields : []);

export const csv: Family = {
  from_csv: scalar({
    doc: "Parses one CSV record into a struct of the given schema.",
    params: [column("col", text), schemaParameter, optionsParameter],
    label: firstArgumentLabel,
    returns(site) {
      const type = schemaOf(site);
      optionsOf(site, 2);
      if (type.kind === "struct") return type;
      throw analysisError(
        "INVALID_SCHEMA.NON_STRUCT_TYPE",
        `The schema must be a struct, and "${sqlName(type)}" is not.`,
      );
    },
    kernel(site) {
      const fields = fieldsOf(site.result);
      const options = parsingOptionsOf(site);
      const nested = fields.find(({ type }) => isNested(type));
      if (nested) {
        const message = `Unsupported data type "${sqlName(nested.type)}".`;
        throw new SparkError("UnsupportedOperationException", "UNSUPPORTED_DATATYPE", message);
      }
      const tokenize = lineTokenizer(dialectOf(options, "read"));
      const parse = rowParser({ stored: fields, wanted: fields, options }, true);
      return (line) => parse({ text: line, cells: line === "" ? [] : tokenize(line) }) ?? null;
    },
  }),
  to_csv: scalar({
    doc: "A struct as one CSV record.",
    params: [column("col", anything), optionsParameter],
    label: firstArgumentLabel,
    returns(site) {
      const { type } = site.args[0];
      if (type.kind !== "struct") site.mismatch("UNSUPPORTED_INPUT_TYPE", `it takes a struct, not "${sqlName(type)}".`);
      optionsOf(site, 1);
      return STRING;
    },
    nullable: true,
    kernel(site) {
      const print = rowPrinter(fieldsOf(site.args[0].type), optionsOf(site, 1));
      return (row) => print(asList(row));
    },
  }),
  schema_of_csv: scalar({
    doc: "The schema that would be inferred for one CSV record, as DDL.",
    params: [constant("csv", text), optionsParameter],
    label: firstArgumentLabel,
    returns: schemaTextType,
    nullable: false,
    kernel: (site) => (sample) => {
      if (sample === "") throw new SparkError("Py4JJavaError", null, "The sample of schema_of_csv is empty.");
      const options = optionsOf(site, 1);
      const cells = lineTokenizer(dialectOf(options, "read"))(sample);
      return sqlName(structType(inferTypes([cells], cells.length, options).map((type, i) => field(`_c${i}`, type))));
    },
  }),
};
