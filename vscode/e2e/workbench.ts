import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createWriteStream, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import {
  chromium,
  type Browser,
  type FrameLocator,
  type Locator,
  type Page,
} from "playwright-core";

const SCREENSHOTS = "target/screenshots";
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "files.hotExit": "off",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "telemetry.telemetryLevel": "off",
};

function required(variable: string): string {
  const value = process.env[variable];
  if (!value) {
    throw new Error(`${variable} is not set. Run .ci/steps/vscode.sh.`);
  }
  return value;
}

/** code-server on the loopback address, with the packaged extension, in Chromium. */
export class Workbench {
  private readonly home = mkdtempSync(path.join(tmpdir(), "rwnt-workbench-"));
  readonly folder = path.join(this.home, "Цех 1");
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  private opened: Page | undefined;

  get page(): Page {
    if (this.opened === undefined) {
      throw new Error("The workbench did not start.");
    }
    return this.opened;
  }

  write(file: string, text: string, mode = 0o644): void {
    const target = path.resolve(this.folder, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, text, { mode });
  }

  /** Sets what only the user, and no workspace, may set. */
  configure(settings: object): void {
    this.write(path.join(this.home, "data/Machine/settings.json"), JSON.stringify(settings));
  }

  async start(): Promise<void> {
    this.write(path.join(this.home, "data/User/settings.json"), JSON.stringify(SETTINGS));
    this.configure({});
    const address = await this.serve();
    this.browser = await chromium.launch({ executablePath: required("CHROMIUM") });
    this.opened = await this.browser.newPage({ viewport: { width: 1400, height: 860 } });
    this.page.setDefaultTimeout(120_000);
    await this.page.goto(`${address}?folder=${encodeURIComponent(this.folder)}`);
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  async open(file: string): Promise<void> {
    await this.page.locator(".explorer-item", { hasText: file }).dblclick();
    await this.page.locator(".tab.active", { hasText: file }).first().waitFor();
  }

  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.page.locator(".quick-input-list-row", { hasText: title }).first().click();
  }

  /** The editor draws every space as a non-breaking one. */
  inEditor(text: string): Locator {
    return this.page.locator(".view-line").getByText(new RegExp(text.replaceAll(" ", "\\s")));
  }

  lens(title: string | RegExp): Locator {
    return this.page.locator(".codelens-decoration > *", { hasText: title });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notification-list-item-message", { hasText: text }).first();
  }

  report(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready:visible").frameLocator("#active-frame");
  }

  async screenshot(name: string): Promise<void> {
    await this.opened?.screenshot({ path: path.join(SCREENSHOTS, `${name}.png`) });
  }

  private serve(): Promise<string> {
    const common = [
      required("CODE_SERVER"),
      `--config=${path.join(this.home, "config.yaml")}`,
      `--user-data-dir=${path.join(this.home, "data")}`,
      `--extensions-dir=${path.join(this.home, "extensions")}`,
    ];
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: this.home };
    execFileSync(process.execPath, [...common, "--install-extension", required("VSIX")], { env });
    const local = ["--bind-addr=127.0.0.1:0", "--auth=none", "--disable-proxy"];
    const quiet = ["--disable-telemetry", "--disable-update-check"];
    // In a process group of its own, so that all that it starts can be ended with it.
    const server = spawn(process.execPath, [...common, ...local, ...quiet], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.server = server;
    return new Promise((resolve, reject) => {
      let log = "";
      server.stderr.pipe(createWriteStream("target/code-server.log"));
      server.stdout.on("data", (chunk: Buffer) => {
        log += chunk.toString();
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(log)?.[1];
        if (address !== undefined) {
          resolve(address);
        }
      });
      server.on("exit", () => {
        reject(new Error(`code-server ended:\n${log}`));
      });
    });
  }
}
