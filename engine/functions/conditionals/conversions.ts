import { canCast, castRefusal } from "../../casts/cast.ts";
import { castModeOf } from "../../casts/rules.ts";
import * as types from "../../types/data-type.ts";
import { simpleName } from "../../types/type-names.ts";
import { rewrite, type Family, type Rewrite } from "../definition.ts";
import { anything, column } from "../parameters.ts";

function conversion(type: types.DataType): Rewrite {
  return rewrite({
    doc: `The value cast to ${simpleName(type)}.`,
    params: [column("col", anything)],
    python: false,
    label: ({ args }) => args[0].label,
    expand([value], build, site) {
      const mode = castModeOf(site.semantics);
      if (canCast(value.type, type, mode)) return build.cast(value, type);
      const { subclass, detail } = castRefusal(value.type, type, mode);
      return site.mismatch(subclass, detail);
    },
  });
}

export const conversions: Family = {
  typeof: rewrite({
    doc: "The name of the value's type.",
    params: [column("col", anything)],
    expand: ([{ type }], build) => build.constant(simpleName(type), types.STRING),
  }),
  boolean: conversion(types.BOOLEAN),
  tinyint: conversion(types.BYTE),
  smallint: conversion(types.SHORT),
  int: conversion(types.INTEGER),
  bigint: conversion(types.LONG),
  float: conversion(types.FLOAT),
  double: conversion(types.DOUBLE),
  decimal: conversion(types.decimalType(10, 0)),
  string: conversion(types.STRING),
  binary: conversion(types.BINARY),
  date: conversion(types.DATE),
  timestamp: conversion(types.TIMESTAMP),
};
