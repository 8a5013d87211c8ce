import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { featureRelease, findJava } from "../src/java";

const root = mkdtempSync(path.join(tmpdir(), "rwnt java "));
after(() => {
  rmSync(root, { recursive: true });
});

function install(version: string): { home: string; bin: string; java: string } {
  const home = path.join(root, version);
  const bin = path.join(home, "bin");
  const java = path.join(bin, "java");
  mkdirSync(bin, { recursive: true });
  writeFileSync(java, `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, { mode: 0o755 });
  return { home, bin, java };
}

const old = install("1.8.0_392");
const current = install("17.0.15");

test("reads the old and the new forms of a version", () => {
  assert.equal(featureRelease('java version "1.8.0_392"'), 8);
  assert.equal(featureRelease('Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "25-ea"'), 25);
  assert.equal(featureRelease("Unable to locate a Java Runtime."), undefined);
});

test("takes the setting as a home, a bin folder or the program, in quotes or not", async () => {
  for (const setting of [current.home, current.bin, current.java, ` "${current.home}" `]) {
    assert.equal(await findJava(setting, {}), current.java);
  }
});

test("passes over an old JAVA_HOME for a newer Java on the PATH", async () => {
  assert.equal(await findJava("", { JAVA_HOME: old.home, PATH: current.bin }), current.java);
});

test("says that Java is too old, and names the setting", async () => {
  await assert.rejects(findJava("", { PATH: old.bin }), /is Java 8\..*rwnt\.javaHome/);
});

test("says that Java is missing, and names the setting", async () => {
  await assert.rejects(findJava("", { PATH: root }), /none was found.*rwnt\.javaHome/);
});

test("does not hide a wrong setting behind another Java", async () => {
  await assert.rejects(findJava(root, { PATH: current.bin }), /there is none in/);
});

test("runs nothing by a relative path", async () => {
  const bin = path.relative(process.cwd(), current.bin);
  await assert.rejects(findJava(bin, {}), /not an absolute path/);
  await assert.rejects(findJava("", { PATH: bin, JAVA_HOME: path.dirname(bin) }), /none was found/);
});
