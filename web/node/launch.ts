// Runs a WebAssembly program as this process. The program never yields, so it runs on a worker.
// That leaves the main thread free to take signals and input, and gives the program a large stack.
import { MessageChannel, Worker } from 'node:worker_threads';
import { InterruptGate, sendInput, type Setup } from './threads.js';

const stackSizeMb = 16;

/** With `pollsInput`, the program can ask whether standard input has more, without waiting. */
export function launch(wasm: URL, { pollsInput = false } = {}): void {
    const gate = new InterruptGate();
    for (const signal of ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const) {
        process.once(signal, () => {
            gate.close();
            // Dying of the signal itself tells a shell or Make to stop too.
            if (process.platform === 'win32') process.exit(1);
            process.kill(process.pid, signal);
        });
    }

    const setup: Setup = { wasm: wasm.href, args: process.argv.slice(1), gate: gate.state };
    if (pollsInput) setup.input = sendInput(process.stdin, new MessageChannel());
    new Worker(new URL('./worker.js', import.meta.url), {
        workerData: setup,
        transferList: setup.input ? [setup.input.port] : [],
        resourceLimits: { stackSizeMb },
        // The program writes to the descriptors itself. If Node forwarded these streams, it would
        // make pipes non-blocking, also for the other processes that share them.
        stdout: true,
        stderr: true,
        trackUnmanagedFds: false,
    }).on('exit', (status) => process.exit(status));
}
