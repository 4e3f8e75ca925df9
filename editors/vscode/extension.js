// Starts hlslc-lsp for HLSL files. VS Code itself supplies the language and its colours.
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

async function start() {
    const command = vscode.workspace.getConfiguration('hlslc').get('server');
    const documentSelector = ['file', 'untitled'].map(scheme => ({ scheme, language: 'hlsl' }));
    client = new LanguageClient('hlslc', 'hlslc', { command }, { documentSelector });
    try {
        await client.start();
    } catch {
        vscode.window.showErrorMessage(
            `Cannot start '${command}'. Install hlslc, or give its path in the setting hlslc.server.`);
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

exports.activate = context => {
    context.subscriptions.push(
        vscode.commands.registerCommand('hlslc.restart', restart),
        vscode.workspace.onDidChangeConfiguration(
            change => change.affectsConfiguration('hlslc.server') && restart()));
    return start();
};

exports.deactivate = stop;
