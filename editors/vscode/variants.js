// The status item that names the variant in view, and the command that chooses another.
const vscode = require('vscode');

/** @typedef {import('vscode-languageclient/node').LanguageClient} LanguageClient */
/** @typedef {{ variants: { name: string, args: string[] }[], current: number }} Variants */

const command = 'hlslc.chooseVariant';

/**
 * @param {() => LanguageClient | undefined} currentClient
 * @returns {vscode.Disposable[]}
 */
exports.offerVariants = currentClient => {
    const status = vscode.window.createStatusBarItem('hlslc.variant', vscode.StatusBarAlignment.Right, 100);
    status.name = 'HLSL variant';
    status.command = command;

    /**
     * Gives nothing if the server is not running, or does not have the document open.
     * @param {string} method
     * @param {vscode.TextDocument | undefined} document
     * @param {{ index?: number }} more
     * @returns {Promise<Variants | undefined>}
     */
    async function ask(method, document, more = {}) {
        const client = currentClient();
        if (document?.languageId !== 'hlsl' || !client?.isRunning())
            return undefined;
        const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
        return client.sendRequest(method, { textDocument, ...more }).catch(() => undefined);
    }

    async function showStatus() {
        const document = vscode.window.activeTextEditor?.document;
        const answer = await ask('hlslc/variants', document);
        if (document !== vscode.window.activeTextEditor?.document)
            return;
        const variant = answer?.variants[answer.current];
        if (!answer || !variant || answer.variants.length < 2) {
            status.hide();
            return;
        }
        status.text = `$(versions) ${variant.name}`;
        status.tooltip = `Variant ${answer.current + 1} of ${answer.variants.length}: ${variant.args.join(' ')}`;
        status.show();
    }

    async function choose() {
        const document = vscode.window.activeTextEditor?.document;
        const answer = await ask('hlslc/variants', document);
        if (!answer || answer.variants.length < 2) {
            vscode.window.showInformationMessage(
                'This file has no variants. They come from compile_commands.json or hlslc.json.');
            return;
        }
        const items = answer.variants.map(({ name, args }, index) => ({
            label: name,
            description: index === answer.current ? 'in view' : '',
            detail: args.join(' '),
            index,
        }));
        const chosen = await vscode.window.showQuickPick(items, { placeHolder: 'The variant to view' });
        if (chosen)
            await ask('hlslc/selectVariant', document, { index: chosen.index });
        await showStatus();
    }

    // Whatever changes a file's variants also has its diagnostics published again.
    return [
        status,
        vscode.commands.registerCommand(command, choose),
        vscode.window.onDidChangeActiveTextEditor(showStatus),
        vscode.languages.onDidChangeDiagnostics(({ uris }) => {
            const active = vscode.window.activeTextEditor?.document.uri.toString();
            return uris.some(uri => uri.toString() === active) && showStatus();
        }),
    ];
};
