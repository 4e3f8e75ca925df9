// What the main thread and the program's worker share.
import type { Readable } from 'node:stream';
import { receiveMessageOnPort, type MessageChannel, type MessagePort } from 'node:worker_threads';

export interface Setup {
    wasm: string;
    /** With the program's name first. */
    args: string[];
    gate: Int32Array;
    input?: InputLine;
}

function sharedWord(): Int32Array {
    return new Int32Array(new SharedArrayBuffer(4));
}

export function sleep(milliseconds: number): void {
    Atomics.wait(sharedWord(), 0, 0, milliseconds);
}

/** Bits of the gate's state. */
const isHeld = 1;
const isClosed = 2;

/** Keeps a signal from ending the process while the program has temporary files. */
export class InterruptGate {
    constructor(readonly state = sharedWord()) {}

    /** For the worker. Once the gate is closed, this never returns. */
    hold(): void {
        if (Atomics.compareExchange(this.state, 0, 0, isHeld) !== 0) sleep(Infinity);
    }

    release(): void {
        Atomics.and(this.state, 0, ~isHeld);
        Atomics.notify(this.state, 0);
    }

    /** For the main thread. It returns when the worker does not hold the gate, and never will. */
    close(): void {
        Atomics.or(this.state, 0, isClosed);
        Atomics.wait(this.state, 0, isHeld | isClosed);
    }
}

/** Carries standard input to the worker, in chunks. An empty one marks the end. */
interface InputLine {
    port: MessagePort;
    /** Counts the chunks, so that the worker has something to wait on. */
    count: Int32Array;
}

export function sendInput(stream: Readable, { port1, port2 }: MessageChannel): InputLine {
    const count = sharedWord();
    const send = (chunk: Uint8Array) => {
        port1.postMessage(chunk);
        Atomics.add(count, 0, 1);
        Atomics.notify(count, 0);
    };
    const end = () => {
        send(new Uint8Array(0));
    };
    stream.on('data', send).on('end', end).on('error', end);
    return { port: port2, count };
}

export class ReceivedInput {
    #chunk: Uint8Array | undefined;
    #received = 0;

    constructor(readonly line: InputLine) {}

    /** Waits for at most that long, and returns whether a read would not wait. */
    await(milliseconds: number): boolean {
        if (this.#chunk) return true;
        if (Atomics.wait(this.line.count, 0, this.#received, milliseconds) === 'timed-out') {
            return false;
        }
        this.#received++;
        this.#chunk = receiveMessageOnPort(this.line.port)?.message as Uint8Array;
        return true;
    }

    read(target: Uint8Array): number {
        this.await(Infinity);
        if (!this.#chunk?.length) return 0;
        const part = this.#chunk.subarray(0, target.length);
        target.set(part);
        this.#chunk =
            part.length < this.#chunk.length ? this.#chunk.subarray(part.length) : undefined;
        return part.length;
    }
}
