import assert from "node:assert/strict";
import { test } from "node:test";
import { withoutLinks } from "../src/messages";
import { withPolicy } from "../src/policy";
import { parseSweep } from "../src/sweep";

test("the policy comes first in the head and allows only the page's own styles", () => {
  const page = withPolicy('<!DOCTYPE html>\n<html lang="en">\n<head><style>abc</style></head>');
  assert.match(page, /^<!DOCTYPE html>\n<html lang="en">\n<head><meta [^>]*"default-src 'none';/);
  // The SHA-256 of "abc", from FIPS 180.
  assert.ok(page.includes("style-src 'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=';"));
  assert.doesNotMatch(page, /unsafe|script-src/);
});

test("a page without a head gets the policy too", () => {
  assert.match(withPolicy("<p>text"), /^<meta [^>]*style-src 'none'/);
});

test("reads budgets with and without a step", () => {
  assert.deepEqual(parseSweep("0..5"), { budgets: "0..5", step: 1 });
  assert.deepEqual(parseSweep(" 0.5 .. 2 step 0.25"), { budgets: "0.5..2", step: 0.25 });
});

test("explains budgets that make no sweep", () => {
  for (const text of ["", "5", "5..1", "-1..2", "0..2 step 0", "0,5..2"]) {
    assert.equal(typeof parseSweep(text), "string", text);
  }
});

test("a job's name makes no link in a notification", () => {
  assert.equal(withoutLinks('job "[a](https://example.org)"'), 'job "[a] (https://example.org)"');
});
