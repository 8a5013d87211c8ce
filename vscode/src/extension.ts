import * as vscode from "vscode";
import { ExecuteCommandRequest } from "vscode-languageclient/node";
import { withoutLinks } from "./messages";
import { Reports } from "./reports";
import { Server } from "./server";
import { parseSweep, type Sweep } from "./sweep";

const reports = new Reports();
let server: Server | undefined;
let lastSweep = "0..5";

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  server = new Server(context.extensionPath, {
    command: (name, [uri, options]) => send(name, uri, options as object | undefined),
    report: (report) => {
      reports.show(report);
    },
  });
  // The server's own commands exist only while it runs; these can say why it does not.
  const commands: Record<string, (target?: unknown) => unknown> = {
    "rwnt.editor.solve": (target) => send("rwnt.solve", target),
    "rwnt.editor.stop": (target) => send("rwnt.stop", target),
    "rwnt.editor.sweep": (target) => send("rwnt.sweep", target),
    "rwnt.editor.saveReport": () => reports.saveActive(),
    "rwnt.editor.restart": () => server?.restart(),
  };
  context.subscriptions.push(
    reports,
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(name, run)),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (["rwnt.javaHome", "rwnt.gurobiHome"].some((name) => change.affectsConfiguration(name))) {
        await server?.restart();
      }
    }),
  );
  await server.running();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

/** Runs a command of the server on a model, with the user's settings, and shows any failure. */
async function send(command: string, target: unknown, given?: object): Promise<unknown> {
  const uri = modelOf(target);
  if (uri === undefined) {
    void vscode.window.showErrorMessage("Open a .rwnt model first.");
    return undefined;
  }
  const options = given ?? (command === "rwnt.sweep" ? await askForBudgets() : {});
  const client = options && (await server?.running());
  if (client === undefined) {
    return undefined;
  }
  const settings = vscode.workspace.getConfiguration("rwnt", uri);
  try {
    await vscode.workspace.openTextDocument(uri);
    return await client.sendRequest(ExecuteCommandRequest.type, {
      command,
      arguments: [
        client.code2ProtocolConverter.asUri(uri),
        { backend: settings.get("backend"), timeLimit: settings.get("timeLimit"), ...options },
      ],
    });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    void vscode.window.showErrorMessage(withoutLinks(message));
    return undefined;
  }
}

/** A title bar names its model by a Uri and a code lens by a string. The palette names none. */
function modelOf(target: unknown): vscode.Uri | undefined {
  if (target instanceof vscode.Uri) {
    return target;
  }
  const named = typeof target === "string" ? target : reports.active()?.uri;
  if (named !== undefined) {
    return vscode.Uri.parse(named);
  }
  const document = vscode.window.activeTextEditor?.document;
  return document?.languageId === "rwnt" ? document.uri : undefined;
}

async function askForBudgets(): Promise<Sweep | undefined> {
  const answer = await vscode.window.showInputBox({
    title: "Sweep Budgets",
    prompt: "Solve for each of these budgets, such as 0..5 or 0..2 step 0.25",
    value: lastSweep,
    validateInput: (text) => {
      const sweep = parseSweep(text);
      return typeof sweep === "string" ? sweep : undefined;
    },
  });
  if (answer === undefined) {
    return undefined;
  }
  lastSweep = answer;
  const sweep = parseSweep(answer);
  return typeof sweep === "string" ? undefined : sweep;
}
