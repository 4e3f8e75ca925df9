// Runs other programs for the server, as tools/lsp/process.c does natively.
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

const mostMilliseconds = 10_000;

function isProgram(path: string): boolean {
    try {
        accessSync(path, constants.X_OK);
        return true;
    } catch {
        return false;
    }
}

/** A relative folder in PATH is left out, as it would let a project supply the program. */
export function findProgram(name: string): string | undefined {
    const file = process.platform === 'win32' ? `${name}.exe` : name;
    const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
    return folders.map((folder) => join(folder, file)).find(isProgram);
}

export function runProgram([path = '', ...args]: string[], input: Uint8Array, cwd?: string) {
    const options = {
        input,
        cwd,
        timeout: mostMilliseconds,
        maxBuffer: Infinity,
        windowsHide: true,
    };
    const { status, stdout, stderr, error } = spawnSync(path, args, options);
    const output = error ? Buffer.from(error.message) : Buffer.concat([stdout, stderr]);
    return { hasSucceeded: status === 0 && !error, output };
}
