// Runs the compiler, away from the page's own thread.
import { Compiler, type Diagnostic } from '../api/index.js';
import { shaderPath, type Compiled, type Job, type Shader } from './protocol.js';
import { findSourceLines } from './source-lines.js';

/** More than anyone reads, and few enough for the page to take without a pause. */
const mostListedLines = 50_000;
const mostDiagnostics = 200;

/** Adds the advice of `-Wall`. It stays a warning, even where `-WX` made it an error. */
function withAdvice(reported: Diagnostic[], advised: Diagnostic[]): Diagnostic[] {
    const keyOf = ({ name, range }: Diagnostic) => [name, range?.offset].join();
    const known = new Set(reported.map(keyOf));
    const advice = advised.filter(
        (diagnostic) => diagnostic.range && !known.has(keyOf(diagnostic)),
    );
    return [...reported, ...advice.map((one) => ({ ...one, severity: 'warning' as const }))];
}

/** The module comes from exactly the user's flags. Other compiles give the advice and the lines. */
function compile(compiler: Compiler, { source, flags }: Shader): Compiled {
    const run = (args: string, reflection = false) =>
        compiler.compile({ source, path: shaderPath, args, reflection });
    const result = run(flags, true);
    const diagnostics = withAdvice(result.diagnostics, run(`-Wall\n${flags}`).diagnostics);
    const listing = (result.assembly ?? result.preprocessed ?? '').trimEnd().split('\n');
    let sourceLines: number[] = [];
    if (listing.length > mostListedLines) {
        const note = `; ${String(listing.length - mostListedLines)} more lines are not shown`;
        listing.splice(mostListedLines, Infinity, note);
    } else if (result.words) {
        const plainFlags = flags.replace(/(?<!\S)[-/]fspv-debug=\S+/g, '');
        sourceLines = findSourceLines(listing, run(`${plainFlags}\n-Zi`).assembly ?? '');
    }
    // Errors come first, so that no number of warnings can hide them.
    diagnostics.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    diagnostics.splice(mostDiagnostics);
    const { ok, words, reflection } = result;
    return { ok, words, reflection, diagnostics, listing, sourceLines };
}

function perform(compiler: Compiler, { task, input }: Job): unknown {
    if (task === 'compile') return compile(compiler, input);
    const request = { source: input.source, path: shaderPath, args: input.flags };
    return compiler.ask(request, input.question, input.offset);
}

onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>) => {
    const compiler = new Compiler(module);
    onmessage = ({ data: job }: MessageEvent<Job>) => {
        postMessage(perform(compiler, job));
    };
};
