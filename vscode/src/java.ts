import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java. The message says why, and names the setting that mends it. */
export class JavaProblem extends Error {
  constructor(cause: string) {
    super(
      `rwnt needs Java ${OLDEST} or newer, but ${cause}. ` +
        `Install one, or name its folder in the setting rwnt.javaHome.`,
    );
  }
}

/** Reads the feature release from the output of `java -version`: 8 for "1.8.0", 17 for "17.0.2". */
export function featureRelease(output: string): number | undefined {
  const digits = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * Returns the absolute path of a Java that is new enough. Relative paths are never tried, because
 * they would let the open folder supply the program.
 */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const programs = setting.trim() === "" ? discovered(environment) : [configured(setting)];
  let firstFault: string | undefined;
  for (const program of programs) {
    const fault = await faultOf(program, environment);
    if (fault === undefined) {
      return program;
    }
    firstFault ??= fault;
  }
  throw new JavaProblem(firstFault ?? "none was found in JAVA_HOME or on the PATH");
}

/** Undoes the quotes and the `~` with which people paste a folder. */
export function folderOf(setting: string): string {
  return setting
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replace(/^~(?=$|[\\/])/, () => homedir());
}

/** On Linux, Java 17 can name only ASCII files unless the locale says UTF-8. */
export function withUnicodePaths(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return process.platform === "linux" ? { ...environment, LC_ALL: "C.UTF-8" } : environment;
}

function configured(setting: string): string {
  const home = folderOf(setting);
  if (!path.isAbsolute(home)) {
    throw new JavaProblem(`"${home}" is not an absolute path`);
  }
  const program = [
    path.join(home, "bin", PROGRAM),
    path.join(home, "Contents", "Home", "bin", PROGRAM),
    path.join(home, PROGRAM),
    ...(path.basename(home) === PROGRAM ? [home] : []),
  ].find(existsSync);
  if (program === undefined) {
    throw new JavaProblem(`there is none in "${home}"`);
  }
  return program;
}

function discovered(environment: NodeJS.ProcessEnv): string[] {
  const folders = (environment.PATH ?? "").split(path.delimiter).map(folderOf);
  if (environment.JAVA_HOME) {
    folders.unshift(path.join(folderOf(environment.JAVA_HOME), "bin"));
  }
  const programs = folders.filter((f) => path.isAbsolute(f)).map((f) => path.join(f, PROGRAM));
  return [...new Set(programs)].filter(existsSync);
}

async function faultOf(program: string, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  try {
    const options = { env, cwd: path.dirname(program), timeout: 30_000 };
    const { stdout, stderr } = await promisify(execFile)(program, ["-version"], options);
    const release = featureRelease(stderr + stdout);
    if (release === undefined) {
      return `"${program}" does not tell its version`;
    }
    return release < OLDEST ? `"${program}" is Java ${release}` : undefined;
  } catch {
    return `"${program}" does not start`;
  }
}
