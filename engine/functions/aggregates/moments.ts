/** Spread, shape and regression. Each is updated row by row in Spark's order of operations, so the last digit agrees. */
import { DOUBLE, LONG } from "../../types/data-type.ts";
import { aggregate, rewrite, type Aggregate, type Family, type Rewrite } from "../definition.ts";
import { column, double, numeric } from "../parameters.ts";
import { counting } from "./accumulators.ts";

/** The count, the mean, and the sums of the powers of the distances from the mean. */
class Moments {
  n = 0;
  mean = 0;
  m2 = 0;
  m3 = 0;
  m4 = 0;

  add(value: number): void {
    const delta = value - this.mean;
    const step = delta / ++this.n;
    const [deltaSquared, stepSquared] = [delta * delta, step * step];
    this.mean += step;
    this.m2 += delta * (delta - step);
    this.m3 = this.m3 - 3 * step * this.m2 + delta * (deltaSquared - stepSquared);
    this.m4 =
      this.m4 - 4 * step * this.m3 - 6 * stepSquared * this.m2 + delta * (delta * deltaSquared - step * stepSquared);
  }
}

/** Two columns' moments, and the sums of the products of their distances from their means. */
class Pairs {
  readonly a = new Moments();
  readonly b = new Moments();
  aa = 0;
  bb = 0;
  ab = 0;
  ba = 0;

  add(a: number, b: number): void {
    const [fromA, fromB] = [a - this.a.mean, b - this.b.mean];
    this.a.add(a);
    this.b.add(b);
    this.aa += fromA * (a - this.a.mean);
    this.bb += fromB * (b - this.b.mean);
    this.ab += fromA * (b - this.b.mean);
    this.ba += fromB * (a - this.a.mean);
  }
}

function ofOne(doc: string, finish: (moments: Moments) => number | null): Aggregate {
  return aggregate({
    doc,
    params: [column("col", double)],
    returns: DOUBLE,
    kernel: () => () => {
      const moments = new Moments();
      return { add: (value) => moments.add(value), result: () => (moments.n === 0 ? null : finish(moments)) };
    },
  });
}

function ofTwo(doc: string, [first, second]: readonly string[], finish: (pairs: Pairs) => number | null): Aggregate {
  return aggregate({
    doc,
    params: [column(first, double), column(second, double)],
    returns: DOUBLE,
    kernel: () => () => {
      const pairs = new Pairs();
      return { add: (a, b) => pairs.add(a, b), result: () => (pairs.a.n === 0 ? null : finish(pairs)) };
    },
  });
}

function meanOfPairs(doc: string, index: 0 | 1): Rewrite {
  return rewrite({
    doc,
    params: [column("y", numeric), column("x", numeric)],
    expand(args, build) {
      const paired = build.call("isnotnull", args[1 - index]);
      return build.call("avg", build.call("if", paired, args[index], build.constant(null, args[index].type)));
    },
  });
}

const COLUMNS = ["col1", "col2"];
const AXES = ["y", "x"];

const correlation = ({ aa, bb, ab }: Pairs): number => ab / Math.sqrt(aa * bb);

/** Spark merges a partial result into an empty one, which can move a mean's last digit. */
const mergedMean = ({ mean, n }: Moments): number => (mean / n) * n;

export const moments: Family = {
  stddev_samp: {
    ...ofOne("The standard deviation of a sample.", ({ n, m2 }) => (n === 1 ? null : Math.sqrt(m2 / (n - 1)))),
    aliases: ["stddev", "std"],
  },
  stddev_pop: ofOne("The standard deviation of a population.", ({ n, m2 }) => Math.sqrt(m2 / n)),
  var_samp: {
    ...ofOne("The variance of a sample.", ({ n, m2 }) => (n === 1 ? null : m2 / (n - 1))),
    aliases: ["variance"],
  },
  var_pop: ofOne("The variance of a population.", ({ n, m2 }) => m2 / n),
  skewness: ofOne("How lopsided the values are.", ({ n, m2, m3 }) =>
    m2 === 0 ? null : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2),
  ),
  kurtosis: ofOne("How much heavier the tails are than a normal curve's.", ({ n, m2, m4 }) =>
    m2 === 0 ? null : (n * m4) / (m2 * m2) - 3,
  ),
  corr: ofTwo("Pearson's correlation of two columns.", COLUMNS, (pairs) =>
    pairs.aa * pairs.bb === 0 ? null : correlation(pairs),
  ),
  covar_pop: ofTwo("The covariance of a population.", COLUMNS, ({ a, ab }) => ab / a.n),
  covar_samp: ofTwo("The covariance of a sample.", COLUMNS, ({ a, ab }) => (a.n === 1 ? null : ab / (a.n - 1))),
  regr_count: aggregate({
    doc: "How many rows have both a y and an x.",
    params: [column("y", numeric), column("x", numeric)],
    returns: LONG,
    nullable: false,
    kernel: () => counting(() => true),
  }),
  regr_avgx: meanOfPairs("The mean of x on the rows that have a y.", 1),
  regr_avgy: meanOfPairs("The mean of y on the rows that have an x.", 0),
  regr_sxx: ofTwo("The sum of the squared distances of x from its mean.", AXES, ({ b }) => b.m2),
  regr_syy: ofTwo("The sum of the squared distances of y from its mean.", AXES, ({ a }) => a.m2),
  regr_sxy: ofTwo("The sum of the products of the distances of x and y from their means.", AXES, ({ ab }) => ab),
  regr_slope: ofTwo("The slope of the least-squares line.", AXES, ({ b, ba }) => (b.m2 === 0 ? null : ba / b.m2)),
  regr_intercept: ofTwo("Where the least-squares line crosses the y axis.", AXES, ({ a, b, ba }) =>
    b.m2 === 0 ? null : mergedMean(a) - (ba / b.m2) * mergedMean(b),
  ),
  regr_r2: ofTwo("The share of y's variance that the least-squares line explains.", AXES, (pairs) => {
    if (pairs.bb === 0) return null;
    return pairs.aa === 0 ? 1 : correlation(pairs) * correlation(pairs);
  }),
};
