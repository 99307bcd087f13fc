import type { Family } from "../definition.ts";
import { binaryText } from "./binary-text.ts";
import { encodings } from "./encodings.ts";
import { formatting } from "./formatting.ts";
import { joining } from "./joining.ts";
import { letterCase } from "./letter-case.ts";
import { likes } from "./like.ts";
import { measures } from "./measures.ts";
import { padding } from "./padding.ts";
import { regexes } from "./regexes.ts";
import { replacing } from "./replacing.ts";
import { searching } from "./searching.ts";
import { similarity } from "./similarity.ts";
import { slicing } from "./slicing.ts";
import { urls } from "./urls.ts";
import { validation } from "./validation.ts";

export const strings: Family = {
  ...letterCase,
  ...measures,
  ...slicing,
  ...padding,
  ...joining,
  ...searching,
  ...replacing,
  ...likes,
  ...regexes,
  ...formatting,
  ...similarity,
  ...validation,
  ...encodings,
  ...binaryText,
  ...urls,
};
