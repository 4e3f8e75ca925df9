// Starts hlslc-lsp for HLSL files. VS Code itself supplies the language and its colours.
const path = require('node:path');
const vscode = require('vscode');
const { LanguageClient, TransportKind } = require('vscode-languageclient/node');
const { offerVariants } = require('./variants');

/** @type {LanguageClient | undefined} */
let client;

/** The WebAssembly server in the extension, which runs on VS Code's own Node. */
const ownServer = { module: path.join(__dirname, 'server', 'hlslc-lsp.js'), transport: TransportKind.stdio };

async function start() {
    const command = vscode.workspace.getConfiguration('hlslc').get('server', '');
    const documentSelector = ['file', 'untitled'].map(scheme => ({ scheme, language: 'hlsl' }));
    client = new LanguageClient('hlslc', 'hlslc', command ? { command } : ownServer, { documentSelector });
    try {
        await client.start();
    } catch {
        // A message without a button would soon go, and leave only the client's own vague one.
        const message = command
            ? `Cannot start '${command}'. Correct the setting hlslc.server, or empty it to use the extension's own server.`
            : "Cannot start the extension's own server. Give the path of hlslc-lsp in the setting hlslc.server.";
        vscode.window.showErrorMessage(message, 'Open the setting').then(
            chosen => chosen && vscode.commands.executeCommand('workbench.action.openSettings', 'hlslc.server'));
    }
}

async function stop() {
    if (client?.isRunning())
        await client.dispose();
}

async function restart() {
    await stop();
    await start();
}

/** @param {vscode.ExtensionContext} context */
exports.activate = context => {
    context.subscriptions.push(
        ...offerVariants(() => client),
        vscode.commands.registerCommand('hlslc.restart', restart),
        vscode.workspace.onDidChangeConfiguration(
            change => change.affectsConfiguration('hlslc.server') && restart()));
    return start();
};

exports.deactivate = stop;
