import * as path from "node:path";
import * as vscode from "vscode";
import { LanguageClient, RevealOutputChannelOn } from "vscode-languageclient/node";
import { findJava, folderOf, JavaProblem, withUnicodePaths } from "./java";
import type { Report } from "./reports";

/** What the rest of the extension does for the server. */
export interface Listener {
  /** A code lens was clicked. */
  command(name: string, args: unknown[]): Promise<unknown>;
  report(report: Report): void;
}

// The server is mostly idle and must start quickly. The solver runs in a child with other options.
const JAVA_OPTIONS = [
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-XX:-UsePerfData",
  "-XX:+DisplayVMOutputToStderr",
  "-Xlog:disable",
  "-Xlog:all=warning:stderr",
];

/** The language server that the extension carries. */
export class Server {
  private client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);
  private readonly output = vscode.window.createOutputChannel("rwnt", { log: true });

  constructor(
    private readonly extensionPath: string,
    private readonly listener: Listener,
  ) {}

  /** Starts the server unless it runs. If it cannot start, the user is told why. */
  running(): Promise<LanguageClient | undefined> {
    this.client = this.client.then((client) => (client?.needsStop() ? client : this.start()));
    return this.client;
  }

  async stop(): Promise<void> {
    this.client = this.client.then(async (client) => {
      await client?.dispose().catch((error: unknown) => {
        this.output.warn(String(error));
      });
      return undefined;
    });
    await this.client;
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.running();
  }

  private async start(): Promise<LanguageClient | undefined> {
    try {
      const client = await this.create();
      client.onNotification("rwnt/report", (report: Report) => {
        this.listener.report(report);
      });
      await client.start();
      return client;
    } catch (error) {
      void this.explain(error);
      return undefined;
    }
  }

  private async create(): Promise<LanguageClient> {
    const java = await findJava(userSetting("javaHome"), process.env);
    const gurobi = folderOf(userSetting("gurobiHome"));
    const jars = path.join(this.extensionPath, "target", "server", "*");
    return new LanguageClient(
      "rwnt",
      {
        command: java,
        args: [...JAVA_OPTIONS, "-cp", jars, "org.rwnt.cli.internal.Main", "lsp"],
        options: {
          // Outside the workspace, so that no relative path in the environment leads into it.
          cwd: this.extensionPath,
          env: { ...withUnicodePaths(process.env), ...(gurobi && { GUROBI_HOME: gurobi }) },
        },
      },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "rwnt" })),
        outputChannel: this.output,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions: { reports: true },
        middleware: { executeCommand: (name, args) => this.listener.command(name, args) },
      },
    );
  }

  private async explain(error: unknown): Promise<void> {
    if (error instanceof JavaProblem) {
      if (await vscode.window.showErrorMessage(error.message, "Open Setting")) {
        await vscode.commands.executeCommand("workbench.action.openSettings", "rwnt.javaHome");
      }
      return;
    }
    this.output.error(String(error));
    if (await vscode.window.showErrorMessage("The rwnt server did not start.", "Show Log")) {
      this.output.show();
    }
  }
}

/** For settings that choose a program: their scope is `machine`, so no workspace can set them. */
function userSetting(name: string): string {
  const value = vscode.workspace.getConfiguration("rwnt").get<unknown>(name);
  return typeof value === "string" ? value : "";
}
