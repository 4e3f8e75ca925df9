// The playground: joins the editor, the compiler's workers, the output and the address bar.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history as undoHistory, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { nextDiagnostic } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import {
    drawSelection,
    EditorView,
    highlightSpecialChars,
    keymap,
    lineNumbers,
} from '@codemirror/view';
import { assistance } from './assistance.js';
import { byId, counted, element } from './dom.js';
import { examples, firstExample } from './examples.js';
import { cursorLine, light, lights } from './lights.js';
import { decodeLink, encodeLink } from './link.js';
import { fixAtCursor, showProblems } from './problems.js';
import type { Compiled, Shader } from './protocol.js';
import { drawReflection } from './reflection.js';
import { Runner } from './runner.js';
import { hlsl, spirv } from './syntax.js';
import { setUpTabs } from './tabs.js';

const typingPauseMs = 120;

const flags = byId('flags', HTMLInputElement);
const exampleMenu = byId('examples', HTMLSelectElement);
const download = byId('download', HTMLButtonElement);
const output = byId('output', HTMLElement);
const status = byId('status', HTMLElement);
const notice = byId('notice', HTMLElement);

/** Each kind of job has a worker of its own, so that none waits for another, or replaces it. */
const runners = fetch(new URL('./hlslc.wasm', import.meta.url))
    .then(async (response) => WebAssembly.compile(await response.arrayBuffer()))
    .then((module) => ({
        compiles: new Runner(module),
        symbol: new Runner(module),
        completions: new Runner(module),
    }));

/** The result for the present text and flags, once it is known. */
let compiled: Compiled | undefined;
/** The timer of the latest change. */
let pause: number | undefined;
/** A link stays in the address bar as it came, even a bad one, until the user changes something. */
let keepsAddress = false;

const editor = new EditorView({
    parent: byId('editor', HTMLElement),
    extensions: [
        hlsl,
        lineNumbers(),
        EditorView.lineWrapping,
        highlightSpecialChars(),
        drawSelection(),
        undoHistory(),
        bracketMatching(),
        closeBrackets(),
        indentUnit.of('    '),
        assistance(async (source, question, offset) =>
            (await runners)[question].run('ask', { source, flags: flags.value, question, offset }),
        ),
        lights((line, isCursor) => {
            lightSourceLine(line, isCursor ? listing : undefined);
        }),
        keymap.of([
            { key: 'Mod-.', run: fixAtCursor },
            { key: 'F8', run: nextDiagnostic },
            ...closeBracketsKeymap,
            ...defaultKeymap,
            ...historyKeymap,
        ]),
        EditorView.contentAttributes.of({ 'aria-label': 'HLSL source' }),
        EditorView.updateListener.of(({ docChanged }) => {
            if (docChanged) noteChange();
        }),
    ],
});

const listing = new EditorView({
    parent: byId('spirv', HTMLElement),
    extensions: [
        spirv,
        drawSelection(),
        EditorState.readOnly.of(true),
        lights((line, isCursor) => {
            lightSourceLine(compiled?.sourceLines[line - 1] ?? 0, isCursor ? editor : undefined);
        }),
        keymap.of(defaultKeymap),
        EditorView.contentAttributes.of({ 'aria-label': 'SPIR-V assembly', inputmode: 'none' }),
    ],
});

function currentShader(): Shader {
    return { source: editor.state.doc.toString(), flags: flags.value };
}

/** Lights a line and its instructions, and scrolls one of the two views to them. */
function lightSourceLine(line: number, scrolled?: EditorView): void {
    const sourceLines = line ? (compiled?.sourceLines ?? []) : [];
    const instructions = sourceLines.flatMap((from, index) => (from === line ? index + 1 : []));
    light(editor, instructions.length ? [line] : [], scrolled === editor);
    light(listing, instructions, scrolled === listing);
}

function summaryOf({ ok, words, diagnostics }: Compiled): string {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    if (!ok) return counted(errors, 'error');
    return words ? counted(words.byteLength, 'byte') : 'No module';
}

/** After a failure the last module stays, dimmed, so that the page does not flash while typing. */
function show(result: Compiled): void {
    const wasEmpty = !listing.state.doc.length;
    compiled = result;
    status.textContent = summaryOf(result);
    download.disabled = !result.words;
    output.dataset.state = result.ok ? 'current' : 'failed';
    showProblems(editor, byId('problems', HTMLElement), result.diagnostics);
    if (result.ok) showOutput(result);
    lightSourceLine(cursorLine(editor), wasEmpty ? listing : undefined);
}

function showOutput({ listing: lines = [], reflection }: Partial<Compiled>): void {
    const { scrollTop } = listing.scrollDOM;
    listing.dispatch({
        changes: { from: 0, to: listing.state.doc.length, insert: lines.join('\n') },
    });
    listing.scrollDOM.scrollTop = scrollTop;
    byId('reflection', HTMLElement).replaceChildren(
        ...(reflection ? drawReflection(reflection) : []),
    );
}

async function compile(): Promise<void> {
    const started = pause;
    status.textContent = 'Compiling…';
    try {
        const result = await (await runners).compiles.run('compile', currentShader());
        if (result && pause === started) show(result);
    } catch (error) {
        output.dataset.state = 'failed';
        status.textContent = `The compiler stopped: ${(error as Error).message}`;
    }
}

/** The address always holds the shader, so a reload loses nothing. */
async function updateAddress(): Promise<boolean> {
    const fragment = await encodeLink(currentShader());
    if (fragment) history.replaceState(null, '', fragment);
    else notice.textContent = 'This shader is too large for a link.';
    return fragment !== null;
}

function noteChange(): void {
    const shader = currentShader();
    const example = examples.find(
        (one) => one.source === shader.source && one.flags === shader.flags,
    );
    exampleMenu.value = example?.title ?? '';
    notice.textContent = '';
    keepsAddress = false;
    compiled = undefined;
    download.disabled = true;
    output.dataset.state = 'waiting';
    clearTimeout(pause);
    pause = window.setTimeout(() => {
        void compile();
        if (!keepsAddress) void updateAddress();
    }, typingPauseMs);
}

function open(shader: Shader & { cursor?: number }): void {
    flags.value = shader.flags;
    editor.dispatch({
        changes: { from: 0, to: editor.state.doc.length, insert: shader.source },
        selection: { anchor: shader.cursor ?? 0 },
    });
    editor.scrollDOM.scrollTop = 0;
    showOutput({});
    noteChange();
}

async function openAddress(): Promise<void> {
    try {
        open(location.hash ? await decodeLink(location.hash) : firstExample);
    } catch (error) {
        open(firstExample);
        notice.textContent = (error as Error).message;
    }
    keepsAddress = true;
}

flags.oninput = noteChange;
window.onhashchange = openAddress;

exampleMenu.append(...examples.map(({ title }) => element('option', title)));
exampleMenu.onchange = () => {
    history.pushState(null, '', location.href); // Back then returns to what was there.
    open(examples.find(({ title }) => title === exampleMenu.value) ?? firstExample);
};

byId('share', HTMLButtonElement).onclick = async () => {
    if (!(await updateAddress())) return;
    try {
        await navigator.clipboard.writeText(location.href);
        notice.textContent = 'The link is copied.';
    } catch {
        notice.textContent = 'The link is in the address bar.';
    }
};

download.onclick = () => {
    if (!compiled?.words) return;
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([compiled.words]));
    link.download = 'shader.spv';
    link.click();
    URL.revokeObjectURL(link.href);
};

setUpTabs(byId('tabs', HTMLElement));
await openAddress();
