export { cellCount } from "./arrow/cell-count.ts";
export { fromArrow } from "./arrow/reader.ts";
export { toArrow } from "./arrow/writer.ts";
