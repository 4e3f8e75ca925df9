// Lets an editor light up lines, and report the line that the user is at.
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const setLit = StateEffect.define<number[]>();
const lit = Decoration.line({ class: 'lit' });

const litLines = StateField.define({
    create: () => Decoration.none,
    update(decorations, { effects, changes, newDoc }) {
        const lines = effects.find((effect) => effect.is(setLit))?.value;
        if (!lines) return decorations.map(changes);
        const present = lines.filter((line) => line <= newDoc.lines);
        return Decoration.set(present.map((line) => lit.range(newDoc.line(line).from)));
    },
    provide: (field) => EditorView.decorations.from(field),
});

/** `lines` count from 1, and are in order. With `reveals`, the first is scrolled into view. */
export function light(view: EditorView, lines: number[], reveals: boolean): void {
    view.dispatch({ effects: setLit.of(lines) });
    const [first] = lines;
    if (!reveals || !first || first > view.state.doc.lines) return;
    // Not scrollIntoView, which in a narrow window would also move the page away from the cursor.
    const scroller = view.scrollDOM;
    const { from } = view.state.doc.line(first);
    view.requestMeasure({
        read: () => view.lineBlockAt(Math.min(from, view.state.doc.length)).top,
        write(top) {
            const { scrollTop, clientHeight } = scroller;
            if (top < scrollTop || top > scrollTop + clientHeight * 0.85) {
                scroller.scrollTop = top - clientHeight / 3;
            }
        },
    });
}

export function cursorLine(view: EditorView): number {
    return view.state.doc.lineAt(view.state.selection.main.head).number;
}

export function lights(onLine: (line: number, isCursor: boolean) => void): Extension {
    let pointedLine = 0;
    return [
        litLines,
        EditorView.updateListener.of(({ view, selectionSet, docChanged }) => {
            if (selectionSet && !docChanged) onLine(cursorLine(view), true);
        }),
        EditorView.domEventObservers({
            mousemove({ clientY }, view) {
                const { from } = view.lineBlockAtHeight(clientY - view.documentTop);
                const line = view.state.doc.lineAt(from).number;
                if (line !== pointedLine) onLine(line, false);
                pointedLine = line;
            },
            mouseleave() {
                pointedLine = 0;
            },
        }),
    ];
}
