import * as path from "node:path";
import * as vscode from "vscode";

/** The notification `rwnt/report`. */
export interface Report {
  uri: string;
  kind: "solve" | "sweep";
  html: string;
}

interface Shown {
  panel: vscode.WebviewPanel;
  report: Report;
}

/** The reports on show: for each model, one panel for its solves and one for its sweeps. */
export class Reports implements vscode.Disposable {
  private readonly shown = new Map<string, Shown>();

  /** Shows a report beside its model, and leaves the keyboard where it is. */
  show(report: Report): void {
    const key = `${report.kind} ${report.uri}`;
    const panel = this.shown.get(key)?.panel ?? this.open(key, report);
    this.shown.set(key, { panel, report });
    // The page carries its own policy, which admits only its style and its script, by their hashes.
    panel.webview.html = report.html;
    panel.reveal(undefined, true);
  }

  /** The report that has the focus. */
  active(): Report | undefined {
    return [...this.shown.values()].find(({ panel }) => panel.active)?.report;
  }

  async saveActive(): Promise<void> {
    const report = this.active();
    if (report === undefined) {
      return;
    }
    const model = vscode.Uri.parse(report.uri);
    const ending = report.kind === "sweep" ? "-sweep.html" : ".html";
    const beside = model.with({ path: model.path.replace(/(\.rwnt)?$/, ending) });
    const target = await vscode.window.showSaveDialog({
      defaultUri: model.scheme === "file" ? beside : undefined,
      filters: { HTML: ["html"] },
    });
    if (target !== undefined) {
      await vscode.workspace.fs.writeFile(target, Buffer.from(report.html));
    }
  }

  dispose(): void {
    for (const { panel } of [...this.shown.values()]) {
      panel.dispose();
    }
  }

  private open(key: string, report: Report): vscode.WebviewPanel {
    const model = path.posix.basename(vscode.Uri.parse(report.uri).path);
    const neighbour = [...this.shown.values()].at(-1)?.panel.viewColumn;
    const panel = vscode.window.createWebviewPanel(
      "rwnt.report",
      `${report.kind === "sweep" ? "Sweep" : "Report"}: ${model}`,
      { viewColumn: neighbour ?? vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, enableFindWidget: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => this.shown.delete(key));
    return panel;
  }
}
