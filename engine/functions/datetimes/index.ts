import type { Family } from "../definition.ts";
import { clock } from "./clock.ts";
import { constructors } from "./constructors.ts";
import { days } from "./days.ts";
import { epoch } from "./epoch.ts";
import { extract } from "./extract.ts";
import { fields } from "./fields.ts";
import { intervals } from "./intervals.ts";
import { texts } from "./texts.ts";
import { timeBucket } from "./time-bucket.ts";
import { timeWindows } from "./time-windows.ts";
import { truncation } from "./truncation.ts";
import { units } from "./units.ts";
import { zones } from "./zones.ts";

export const datetimes: Family = {
  ...clock,
  ...fields,
  ...extract,
  ...days,
  ...units,
  ...truncation,
  ...texts,
  ...epoch,
  ...zones,
  ...constructors,
  ...intervals,
  ...timeWindows,
  time_bucket: timeBucket,
};
