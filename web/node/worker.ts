// The worker on which a program runs; see launch.ts.
import { readFileSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { Machine, withoutImports, type Pointer } from '../api/machine.js';
import { systemImports } from './system.js';
import type { Setup } from './threads.js';

interface Program {
    program_main(argc: number, argv: Pointer): number;
    fflush(stream: Pointer): number;
}

const setup = workerData as Setup;
const module = new WebAssembly.Module(readFileSync(new URL(setup.wasm)));
const machine: Machine<Program> = new Machine(module, {
    ...withoutImports(module, 'api'),
    ...systemImports(() => machine, setup),
});
const status = machine.exports.program_main(setup.args.length, machine.storeStrings(setup.args));
machine.exports.fflush(0);
process.exit(status);
