import type { Dice } from "./dice.ts";
import { typeNamed, TYPES, type Column, type Type } from "./tables.ts";

const forms = (text: string) => text.trim().split(/\s*[;\n]\s*/);

/** SQL that gives the type. `{t}` is an expression of the type t; `{T}` is one more of the result's own type. */
const TOTAL: Record<Type, string[]> = {
  int: forms(`length({string}); instr({string}, {string}); ascii({string}); levenshtein({string}, {string}); year({date})
    month({date}); dayofweek({date}); dayofyear({timestamp}); weekofyear({date}); quarter({date}); hour({timestamp})
    datediff({date}, {date}); array_size({ints}); array_max({ints}); get({ints}, {int}); try_element_at({map}, {string})
    try_cast({string} AS INT); try_add({int}, {int}); try_multiply({int}, {int}); try_mod({int}, {int}); ({int} & {int})
    CAST({boolean} AS INT); regexp_count({string}, '[a-c]'); find_in_set({string}, {string}); hash({int}, {string})`),
  long: forms(`CAST({int} AS BIGINT); try_subtract({long}, {int}); array_position({ints}, {int}); unix_timestamp({timestamp})
    try_cast({double} AS BIGINT); ({long} ^ {long}); timestampdiff(DAY, {timestamp}, {timestamp})`),
  double:
    forms(`({double} + {double}); ({double} - {int}); ({double} * {float}); CAST({decimal} AS DOUBLE); abs({double})
    try_cast({string} AS DOUBLE); signum({double}); rint({double}); nanvl({double}, {double}); round({double}); -({double})`),
  float: forms(`({float} + {float}); abs({float}); CAST({int} AS FLOAT)`),
  decimal: forms(
    `({decimal} + {decimal}); ({decimal} - {int}); round({decimal}, 1); abs({decimal}); try_cast({double} AS DECIMAL(12,3))`,
  ),
  string:
    forms(`upper({string}); lower({string}); initcap({string}); trim({string}); reverse({string}); concat({string}, {string})
    concat_ws('-', {string}, {strings}); substring({string}, {int}, 2); left({string}, 2); lpad({string}, 4, {string})
    replace({string}, {string}, {string}); regexp_replace({string}, '[aeiou]+', '<$0>'); regexp_extract({string}, '([a-z])(.?)', 2)
    translate({string}, 'ab', 'x'); substring_index({string}, ',', 1); date_format({timestamp}, 'dd/MM/yyyy HH:mm EEE')
    CAST({double} AS STRING); CAST({float} AS STRING); CAST({decimal} AS STRING); CAST({timestamp} AS STRING); CAST({ints} AS STRING)
    array_join({strings}, {string}); md5({string}); format_string('%s|%5d', {string}, {int}); get({strings}, 0); soundex({string})
    to_json(named_struct('a', {int}, 'b', {strings})); format_number({decimal}, 1); hex({long})`),
  boolean:
    forms(`({int} < {long}); ({int} = {int}); ({double} >= {decimal}); ({double} = {float}); ({string} <= {string})
    ({date} < {timestamp}); ({string} <=> {string}); ({boolean} AND {boolean}); ({boolean} OR {boolean}); (NOT {boolean})
    ({int} IS NULL); ({string} IS NOT NULL); ({int} IN (1, 2, {int})); ({int} BETWEEN {int} AND 5); ({string} LIKE 'a%')
    ({string} RLIKE '^[A-Z]'); contains({string}, {string}); startswith({string}, {string}); isnan({double}); ({ints} < {ints})
    array_contains({ints}, {int}); arrays_overlap({ints}, {ints}); exists({ints}, x -> x > {int}); forall({ints}, x -> x > 0)
    map_contains_key({map}, {string}); try_cast({string} AS BOOLEAN)`),
  date: forms(`date_add({date}, 45); add_months({date}, -13); last_day({date}); trunc({date}, 'month'); next_day({date}, 'Mon')
    to_date({timestamp}); try_cast({timestamp} AS DATE)`),
  timestamp: forms(`CAST({date} AS TIMESTAMP); date_trunc('week', {timestamp}); ({timestamp} + INTERVAL 36 HOURS)
    ({timestamp} - INTERVAL 1 MONTH); from_utc_timestamp({timestamp}, 'America/Sao_Paulo')`),
  ints: forms(`array({int}, {int}); array_distinct({ints}); sort_array({ints}, false); array_sort({ints}); array_union({ints}, {ints})
    array_except({ints}, {ints}); array_intersect({ints}, {ints}); concat({ints}, {ints}); slice({ints}, 2, 2); array_remove({ints}, {int})
    array_append({ints}, {int}); array_compact({ints}); filter({ints}, x -> x > {int}); transform({ints}, (x, i) -> x & i)
    zip_with({ints}, {ints}, (x, y) -> coalesce(x, y)); map_values({map}); flatten(array({ints}, {ints}))`),
  strings: forms(
    `split({string}, ','); array({string}); map_keys({map}); reverse({strings}); transform({ints}, x -> concat({string}, x))`,
  ),
  map: forms(`map('k', {int}); map_filter({map}, (k, v) -> v > 1); transform_values({map}, (k, v) -> length(k))`),
};

/** These fail on some values when ANSI is on. */
const PARTIAL: Partial<Record<Type, string[]>> = {
  int: forms(`({int} + {int}); ({int} - {int}); ({int} * {int}); ({int} % {int}); pmod({int}, {int}); abs({int}); -({int})
    CAST({string} AS INT); CAST({double} AS INT); CAST({long} AS INT); CAST({decimal} AS INT); element_at({ints}, 2); size({ints})
    aggregate({ints}, 0, (sum, x) -> sum + x); round({int}, -1)`),
  long: forms(
    `({long} + {int}); ({long} * {long}); ({long} div {int}); floor({double}); ceil({float}); CAST({string} AS BIGINT)`,
  ),
  double:
    forms(`({int} / {int}); ({double} / {long}); ({double} % {double}); ({string} * {double}); sqrt({double}); round({double}, 2)
    bround({double}, 1); months_between({date}, {timestamp}); ({decimal} * {double}); round(ln({double}), 6)`),
  decimal:
    forms(`({decimal} * {decimal}); ({decimal} / {decimal}); ({decimal} % {int}); ({decimal} / {long}); ceil({decimal})
    CAST({double} AS DECIMAL(8,2)); CAST({string} AS DECIMAL(5,1))`),
  boolean: forms(`({string} = {int}); ({string} > {double}); CAST({string} AS BOOLEAN); ({date} = {string})`),
  date: forms(`CAST({string} AS DATE); make_date(2024, {int}, {int})`),
};

const ANY_TYPE = forms(
  `coalesce({T}, {T}); CASE WHEN {boolean} THEN {T} END; if({boolean}, {T}, {T}); nvl2({int}, {T}, {T})`,
);
const ORDERED = forms(`greatest({T}, {T}); least({T}, {T}); nullif({T}, {T})`);

export function fill(form: string, make: (type: string) => string) {
  return form.replace(/\{(\w+)\}/g, (_, type) => make(type));
}

export function expression(type: Type, columns: Column[], depth: number, partial: boolean, dice: Dice): string {
  const own = columns.filter((column) => column.type === type);
  if (depth === 0) return own.length > 0 && dice.chance(0.8) ? dice.pick(own).name : dice.pick(TYPES[type].literals);
  const generic = type === "map" ? ANY_TYPE : [...ANY_TYPE, ...ORDERED];
  const form = dice.pick(dice.chance(0.2) ? generic : [...TOTAL[type], ...((partial && PARTIAL[type]) || [])]);
  return fill(form, (hole) =>
    expression(hole === "T" ? type : typeNamed(hole), columns, dice.below(depth), partial, dice),
  );
}
