// Finds the source line of each instruction. Debug information changes no other instruction, so
// the functions of a module match, one by one, those of the same module with OpLine.
import { shaderPath } from './protocol.js';

const instructionPattern = /^\s*(?:(%\S+) = )?(Op\w+) ?(.*)/;
const debugPattern = /^\s*Op(No)?Line\b|= OpExtInst .* ; Debug(?!Printf)/;

function sourceLinesOf(annotated: string[]): { opcode: string; line: number }[] {
    const instructions = [];
    let file: string | undefined;
    let line = 0;
    for (const text of annotated) {
        const [, id, opcode = '', operands = ''] = instructionPattern.exec(text) ?? [];
        if (opcode === 'OpString' && operands === `"${shaderPath}"`) file ??= id;
        if (['OpNoLine', 'OpLabel', 'OpFunctionEnd'].includes(opcode)) line = 0;
        if (opcode === 'OpLine') {
            const [lineFile, number] = operands.split(' ');
            line = lineFile === file ? Number(number) : 0;
        }
        if (!debugPattern.test(text)) instructions.push({ opcode, line });
    }
    return instructions;
}

/** Returns a line, or 0, for each line of `listing`. The functions are at the end of both. */
export function findSourceLines(listing: string[], annotated: string): number[] {
    const instructions = sourceLinesOf(annotated.trimEnd().split('\n'));
    const lines = listing.map(() => 0);
    for (const [index, text] of [...listing.entries()].reverse()) {
        if (debugPattern.test(text)) continue;
        const match = instructions.pop();
        if (!match || match.opcode !== instructionPattern.exec(text)?.[2]) break;
        lines[index] = match.line;
    }
    return lines;
}
