// Gives jobs to a worker, one at a time. Only the newest matters, so a slow one is cut short.
import type { Job, Tasks } from './protocol.js';

/** How long a job may keep a newer one waiting. A new worker takes about as long to warm up. */
const patienceMs = 300;

interface Pending {
    job: Job;
    resolve(answer: unknown): void;
    reject(error: Error): void;
}

export class Runner {
    #worker: Worker | undefined;
    #running: Pending | undefined;
    #waiting: Pending | undefined;
    #timer: number | undefined;

    constructor(readonly module: WebAssembly.Module) {}

    /** Gives null if a later job took this one's place. */
    run<Name extends keyof Tasks>(
        task: Name,
        input: Parameters<Tasks[Name]>[0],
    ): Promise<ReturnType<Tasks[Name]> | null> {
        return new Promise((resolve, reject) => {
            this.#waiting?.resolve(null);
            this.#running?.resolve(null);
            this.#waiting = { job: { task, input } as Job, resolve, reject };
            if (!this.#running) this.#startNext();
            else this.#timer ??= window.setTimeout(this.#restart, patienceMs);
        });
    }

    readonly #restart = (): void => {
        this.#worker?.terminate();
        this.#worker = undefined;
        this.#startNext();
    };

    #startNext(): void {
        clearTimeout(this.#timer);
        this.#timer = undefined;
        this.#running = this.#waiting;
        this.#waiting = undefined;
        if (this.#running) (this.#worker ??= this.#newWorker()).postMessage(this.#running.job);
    }

    #newWorker(): Worker {
        const worker = new Worker(new URL('./worker.js', import.meta.url));
        worker.onmessage = ({ data }) => {
            this.#running?.resolve(data);
            this.#startNext();
        };
        worker.onerror = ({ message }) => {
            this.#running?.reject(new Error(message || 'its worker did not load'));
            this.#restart();
        };
        worker.postMessage(this.module);
        return worker;
    }
}
