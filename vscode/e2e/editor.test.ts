import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";
import { after, before, test } from "node:test";
import { Workbench } from "./workbench";

const workbench = new Workbench();
const paintShop = readFileSync("../examples/paint-shop.rwnt", "utf8");
const witness = path.join(workbench.folder, "java-was-run");

/** Enough overlapping jobs to keep the solver busy until it is stopped. */
function crowdedShop(): string {
  let seed = 1;
  const draw = (most: number) => 1 + ((seed = (seed * 48271) % 2147483647) % most);
  const jobs = Array.from({ length: 400 }, (_, i) => {
    const [release, duration] = [draw(4000), draw(100)];
    return (
      `job j${i} { window ${release} .. ${release + duration + draw(8000)}  duration ${duration}` +
      `  weight ${draw(100)}  failure costs ${draw(100)}  repair takes ${draw(100)}` +
      `  outsource costs ${100 + draw(100)} }`
    );
  });
  return ["budget 40", ...jobs].join("\n");
}

/** The steps build on each other, and each leaves a screenshot, whether it passes or not. */
function step(name: string, screenshot: string, body: () => Promise<void>): void {
  test(name, async () => {
    try {
      await body();
    } finally {
      await workbench.screenshot(screenshot);
    }
  });
}

before(async () => {
  workbench.write("paint-shop.rwnt", paintShop.replace("weight 30", "wieght 30"));
  workbench.write("crowded.rwnt", crowdedShop());
  workbench.write("jdk/bin/java", `#!/bin/sh\ntouch '${witness}'\n`, 0o755);
  const ownJava = { "rwnt.javaHome": path.join(workbench.folder, "jdk") };
  workbench.write(".vscode/settings.json", JSON.stringify(ownJava));
  await workbench.start();
});

after(() => workbench.stop());

step("a mistake gets a squiggle", "1-squiggle", async () => {
  await workbench.open("paint-shop.rwnt");
  await workbench.page.locator(".squiggly-error").first().waitFor();
});

test("the workspace does not choose the Java that is run", () => {
  assert.equal(existsSync(witness), false);
});

step("Solve on a model with errors says so", "2-refusal", async () => {
  await workbench.lens("Solve").click();
  await workbench.notification("wieght").waitFor();
  await workbench.command("Notifications: Clear All Notifications");
});

step("a quick fix mends the mistake", "3-mended", async () => {
  const { page } = workbench;
  await workbench.inEditor("wieght").click();
  await page.locator(".lightBulbWidget, .codicon-gutter-lightbulb-auto-fix").first().waitFor();
  await page.keyboard.press("Control+Period");
  await page.locator(".action-widget .monaco-list-row", { hasText: "weight" }).waitFor();
  await workbench.screenshot("3-quick-fix");
  await page.keyboard.press("Enter");
  await page.locator(".squiggly-error").first().waitFor({ state: "detached" });
});

step("a click on Solve shows the report and the decisions, unsaved", "4-solved", async () => {
  await workbench.command("View: Toggle Primary Side Bar Visibility");
  await workbench.lens("Solve").click();
  const report = workbench.report();
  await report
    .getByText(/\b54\b/)
    .first()
    .waitFor();
  await workbench.lens(/worst-case cost 54 \(optimal\)/).waitFor();
  await workbench.inEditor("rejected").waitFor();
  await workbench.page.locator(".tab.dirty", { hasText: "paint-shop.rwnt" }).waitFor();
  await report.getByRole("slider").first().waitFor();
  const policy = report.locator('meta[http-equiv="Content-Security-Policy"]').first();
  assert.match((await policy.getAttribute("content")) ?? "", /^default-src 'none'; style-src 'sha/);
});

step("a sweep shows the cost of each budget", "5-sweep", async () => {
  await workbench.command("rwnt: Sweep Budgets");
  await workbench.page.getByText("Solve for each of these budgets").first().waitFor();
  await workbench.page.locator(".quick-input-box input").fill("0..2");
  await workbench.page.keyboard.press("Enter");
  await workbench.page.locator(".tab.active", { hasText: "Sweep: paint-shop.rwnt" }).waitFor();
  await workbench.report().getByRole("cell", { name: "30", exact: true }).first().waitFor();
});

step("a long solve from the title bar shows progress and can be stopped", "6-stopped", async () => {
  const { page } = workbench;
  await workbench.command("View: Toggle Primary Side Bar Visibility");
  await workbench.open("crowded.rwnt");
  // The tab comes first. Until the text follows, the title bar still stands for the model before.
  await workbench.inEditor("j12").first().waitFor();
  await workbench.lens("optimal").waitFor({ state: "hidden" });
  await workbench.lens("Solve").waitFor();
  await page.locator('.editor-actions [aria-label^="Solve"]').first().click();
  await page.locator(".statusbar-item", { hasText: /best cost .*bound .*gap/ }).waitFor();
  await workbench.screenshot("6-progress");
  await workbench.lens(/^Stop$/).click();
  await workbench.lens(/feasible, gap/).waitFor();
  await page.locator(".tab.active", { hasText: "Report: crowded.rwnt" }).waitFor();
});

step("a missing Java is explained, with the setting", "7-no-java", async () => {
  workbench.configure({ "rwnt.javaHome": path.join(workbench.folder, "nothing") });
  await workbench.page.reload();
  await workbench.notification(/needs Java 17.*rwnt\.javaHome/).waitFor();
});
