// Shows diagnostics in the editor and in the list under it, with their fixes.
import { forEachDiagnostic, setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { Offsets, type Diagnostic, type Range } from '../api/index.js';
import { button, element } from './dom.js';
import { shaderPath } from './protocol.js';

/** The diagnostics must be those of the editor's present text. */
export function showProblems(view: EditorView, list: HTMLElement, diagnostics: Diagnostic[]): void {
    const { doc } = view.state;
    const offsets = new Offsets(doc.toString());
    const spanOf = (range: Range) => ({
        from: offsets.indexOf(range.offset),
        to: offsets.indexOf(range.endOffset),
    });

    function fixOf({ edits }: Diagnostic): (() => void) | undefined {
        if (!edits.length || edits.some(({ range }) => range.file !== shaderPath)) return undefined;
        const changes = edits.map((edit) => ({ ...spanOf(edit.range), insert: edit.replacement }));
        return () => {
            if (view.state.doc === doc) view.dispatch({ changes }); // else its places are stale
            view.focus();
        };
    }

    const marks: Mark[] = [];
    const rows = diagnostics.map((diagnostic) => {
        const { severity, range, notes } = diagnostic;
        const message = [diagnostic.message, ...notes.map((note) => note.message)].join('\n');
        const span = range?.file === shaderPath ? spanOf(range) : undefined;
        const fix = fixOf(diagnostic);
        const actions = fix ? [{ name: 'Apply fix', apply: fix }] : [];
        if (span) marks.push({ ...span, severity, message, actions });
        const visit = () => {
            const anchor = Math.min(span?.from ?? 0, view.state.doc.length);
            view.dispatch({ selection: { anchor }, scrollIntoView: true });
            view.focus();
        };
        const place = range && span ? `line ${String(doc.lineAt(span.from).number)}` : range?.file;
        return element(
            `li.${severity}`,
            element('span.severity', severity),
            span ? button('place', visit, place) : element('span.place', place),
            element('span.message', message),
            fix && button('fix', fix, 'Apply fix'),
        );
    });
    view.dispatch(setDiagnostics(view.state, marks));
    list.replaceChildren(...rows);
}

/** Applies the first fix on the cursor's line. */
export function fixAtCursor(view: EditorView): boolean {
    const line = view.state.doc.lineAt(view.state.selection.main.head);
    const fixes: Mark['actions'][] = [];
    forEachDiagnostic(view.state, ({ actions }, from, to) => {
        if (from <= line.to && to >= line.from && actions?.length) fixes.push(actions);
    });
    fixes[0]?.[0]?.apply(view, line.from, line.to);
    return true;
}
