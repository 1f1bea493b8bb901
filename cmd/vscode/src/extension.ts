// The extension starts `lpgo lsp`, and has two commands that call lpgo. All that it knows of the languages is their ids.
import { execFile } from "node:child_process";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const languages = ["lists", "vectors", "dicts", "sets", "matrices", "repeat", "funjava"];
const scheme = "lpgo-go";

const command = (): string => vscode.workspace.getConfiguration("lpgo").get("path", "lpgo");

/** Any other file, such as a .txt, is left to lpgo's guess. */
const languageFlags = ({ languageId }: vscode.TextDocument): string[] => (languages.includes(languageId) ? ["-lang", languageId] : []);

const goOf = ({ uri }: vscode.TextDocument): vscode.Uri => vscode.Uri.from({ scheme, path: `${uri.path}.go`, query: uri.toString() });

function translate(go: vscode.Uri): Promise<string> | string {
  const program = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === go.query);
  if (!program) return "// The program is closed.\n";
  return new Promise((resolve) => {
    const child = execFile(command(), ["emit", ...languageFlags(program)], { maxBuffer: 1 << 28 }, (failure, stdout, stderr) =>
      resolve(failure ? (stderr || failure.message).trimEnd().replace(/^/gm, "// ") : stdout));
    child.stdin?.on("error", () => {}).end(program.getText()); // the callback tells of any failure
  });
}

async function showGo({ document }: vscode.TextEditor): Promise<void> {
  await vscode.window.showTextDocument(goOf(document), { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false });
}

async function run({ document }: vscode.TextEditor): Promise<void> {
  if (document.isUntitled || (document.isDirty && !(await document.save()))) {
    return void vscode.window.showInformationMessage("Save the program to run it.");
  }
  const execution = new vscode.ProcessExecution(command(), [...languageFlags(document), document.fileName]);
  const task = new vscode.Task({ type: "lpgo" }, vscode.TaskScope.Workspace, "run", "lpgo", execution);
  task.presentationOptions = { clear: true, echo: false, showReuseMessage: false };
  await vscode.tasks.executeTask(task);
}

let client: LanguageClient | undefined;

async function startServer(): Promise<void> {
  await deactivate();
  client = new LanguageClient("lpgo", { command: command(), args: ["lsp"] }, { documentSelector: languages.map((language) => ({ language })) });
  await client.start().catch(() => void vscode.window.showErrorMessage(`Cannot start ${command()}: put lpgo on the PATH, or its path in the setting lpgo.path.`));
}

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const edited = new vscode.EventEmitter<vscode.Uri>();
  subscriptions.push(
    edited,
    vscode.workspace.registerTextDocumentContentProvider(scheme, { onDidChange: edited.event, provideTextDocumentContent: translate }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => edited.fire(goOf(document))),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("lpgo.path") && void startServer()),
    vscode.commands.registerTextEditorCommand("lpgo.run", (editor) => void run(editor)),
    vscode.commands.registerTextEditorCommand("lpgo.showGo", (editor) => void showGo(editor)),
  );
  await startServer();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
