import * as fc from "fast-check";
import { expect, test } from "vitest";
import { PlainTextDecoder, PlainTextEncoder } from "../../grader/guest/text-coding.ts";

test("the isolate's decoder reads any bytes as Node's does", () => {
  const characters = fc.string({ unit: "binary", maxLength: 3 }).map((text) => [...new TextEncoder().encode(text)]);
  const pieces = fc.oneof(characters, fc.array(fc.nat(255), { maxLength: 3 }), fc.constant(Array(8190).fill(97)));
  const property = fc.property(fc.array(pieces), (each) => {
    const bytes = Uint8Array.from(each.flat());
    expect(new PlainTextDecoder().decode(bytes)).toBe(new TextDecoder().decode(bytes));
  });
  return fc.assert(property, { seed: 2, numRuns: 300 });
});

test("the isolate's encoder writes any text as Node's does, lone surrogates included", () => {
  const pieces = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "\udc00", "é€", "a".repeat(8190)));
  const property = fc.property(fc.array(pieces, { maxLength: 5 }), (each) => {
    const text = each.join("");
    expect(Buffer.from(new PlainTextEncoder().encode(text)).equals(Buffer.from(text))).toBe(true);
  });
  return fc.assert(property, { seed: 2, numRuns: 300 });
});
