// Copies the jars of the rwnt command, which is both the language server and the solver.
import { cpSync, existsSync, rmSync } from "node:fs";

const jars = "../cli/target/lib";
if (!existsSync(jars)) {
  throw new Error(`${jars} is missing. Run "mvn -pl cli -am package" in the repository first.`);
}
rmSync("target/server", { recursive: true, force: true });
cpSync(jars, "target/server", { recursive: true, dereference: true });
