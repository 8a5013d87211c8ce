import assert from "node:assert/strict";
import { test } from "node:test";
import { withoutLinks } from "../src/messages";
import { parseSweep } from "../src/sweep";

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
