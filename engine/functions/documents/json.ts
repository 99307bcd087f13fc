import { SparkError } from "../../errors.ts";
import { converterOf, hasKeysBesidesText, structConverter, type Conversion } from "../../formats/json/conversion.ts";
import { leafTyping, Shape } from "../../formats/json/inference.ts";
import { isObject, parseJson, syntaxOf, type Json } from "../../formats/json/parser.ts";
import { jsonPrinter } from "../../formats/json/printer.ts";
import type { FormatOptions } from "../../formats/options.ts";
import { parsedFields, rowMaker } from "../../formats/text-files/records.ts";
import { arrayType, isNested, STRING, structType, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import type { Value } from "../../values/value.ts";
import { scalar, type Family, type Site } from "../definition.ts";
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

function checkDocumentType(type: DataType, site: Site): void {
  if (!isNested(type)) site.mismatch("INVALID_JSON_SCHEMA", `"${sqlName(type)}" must be a struct, an array or a map.`);
}

/** Malformed text gives a struct of nulls, but a null array or map. */
function documentReader(type: DataType, options: FormatOptions): (text: string) => Value {
  const syntax = syntaxOf(options);
  const conversion: Conversion = { options, keepsSpelling: false, isPartial: false };
  const fields = type.kind === "struct" ? parsedFields(type.fields, options) : [];
  const convert = type.kind === "struct" ? structConverter(fields, conversion) : converterOf(type, conversion);
  const makeRow = rowMaker(type.kind === "struct" ? type.fields : [], options);
  // A lone object stands for a list of one.
  const wraps = type.kind === "array" && type.element.kind === "struct";
  const rooted = (json: Json): Json => (wraps && isObject(json) ? { kind: "array", text: "", values: [json] } : json);
  return (text) => {
    const parsed = parseJson(text, syntax);
    if (parsed?.length === 0) return null;
    conversion.isPartial = false;
    const value = (parsed && convert(rooted(parsed[0]))) ?? null;
    const malformed = value === null || conversion.isPartial ? text : null;
    const row = makeRow(Array.isArray(value) ? value : fields.map(() => null), malformed);
    return type.kind === "struct" ? (row ?? null) : value;
  };
}

function typeOfDocument(text: string, options: FormatOptions): DataType {
  const parsed = parseJson(text, syntaxOf(options));
  if (!parsed) throw new SparkError("Py4JJavaError", null, `The sample of schema_of_json is not JSON: ${text}`);
  const [json = null] = parsed;
  const shape = new Shape(leafTyping(options));
  shape.add(json);
  const type = shape.type(options.flag("dropFieldIfAllNull"));
  if (type) return type;
  // The sample is empty, or holds only empty objects and arrays.
  if (json === null || json === "") return STRING;
  return isObject(json) ? structType([]) : arrayType(structType([]));
}

export const json: Family = {
  from_json: scalar({
    doc: "Parses JSON text into a struct, an array or a map of the given schema.",
    params: [column("col", text), schemaParameter, optionsParameter],
    label: (site) => (schemaOf(site).kind === "map" ? "entries" : firstArgumentLabel(site)),
    returns(site) {
      const type = schemaOf(site);
      checkDocumentType(type, site);
      if (hasKeysBesidesText(type)) {
        site.mismatch("INVALID_JSON_MAP_KEY_TYPE", `the keys of a map in "${sqlName(type)}" must be strings.`);
      }
      optionsOf(site, 2);
      return type;
    },
    nullable: true,
    kernel: (site) => documentReader(site.result, parsingOptionsOf(site)),
  }),
  to_json: scalar({
    doc: "A struct, an array or a map as JSON text.",
    params: [column("col", anything), optionsParameter],
    label: firstArgumentLabel,
    returns(site) {
      if (site.args[0].type.kind !== "void") checkDocumentType(site.args[0].type, site);
      optionsOf(site, 1);
      return STRING;
    },
    nullable: true,
    kernel: (site) => jsonPrinter(site.args[0].type, optionsOf(site, 1)),
  }),
  schema_of_json: scalar({
    doc: "The schema that would be inferred for a JSON text, as DDL.",
    params: [constant("json", text), optionsParameter],
    label: firstArgumentLabel,
    returns: schemaTextType,
    nullable: false,
    kernel: (site) => (sample) => sqlName(typeOfDocument(sample, optionsOf(site, 1))),
  }),
};
