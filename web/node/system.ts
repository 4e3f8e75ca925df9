// The system calls of the command and the server: what web/wasm/posix.c imports, and the few of
// WASI that Emscripten's libc does.
import fs from 'node:fs';
import { isatty } from 'node:tty';
import type { Imports, Machine, Pointer } from '../api/machine.js';
import { readList } from '../api/structs.js';
import { Paths } from './paths.js';
import { findProgram, runProgram } from './programs.js';
import { InterruptGate, ReceivedInput, sleep, type Setup } from './threads.js';

/** WASI's numbers, which are also Emscripten's. */
const errorNumbers = new Map(
    Object.entries({
        EACCES: 2,
        EAGAIN: 6,
        EBADF: 8,
        EBUSY: 10,
        EDQUOT: 19,
        EEXIST: 20,
        EFBIG: 22,
        EINVAL: 28,
        EIO: 29,
        EISDIR: 31,
        ELOOP: 32,
        EMFILE: 33,
        ENAMETOOLONG: 37,
        ENOENT: 44,
        ENOSPC: 51,
        ENOTDIR: 54,
        ENXIO: 60,
        EPERM: 63,
        EPIPE: 64,
        EROFS: 69,
        ESPIPE: 70,
        EXDEV: 75,
    }),
);

/** The descriptor at which the server finds its standard input; see web/wasm/posix.c. */
const protocolInput = 1 << 30;

function codeOf(error: unknown): string {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    return code;
}

function failure(code: string): number {
    return -(errorNumbers.get(code) ?? errorNumbers.get('EIO') ?? 0);
}

/** Returns what the work does, or 0, or the negated errno of what it throws. */
function attempt(work: () => unknown): number {
    try {
        return Number(work() ?? 0);
    } catch (error) {
        return failure(codeOf(error));
    }
}

/** Another process may have made a pipe non-blocking. Windows ends a pipe with an error. */
function transferWaiting(transfer: () => number): number {
    for (;;) {
        try {
            return transfer();
        } catch (error) {
            if (codeOf(error) === 'EOF') return 0;
            if (codeOf(error) !== 'EAGAIN') throw error;
            sleep(2);
        }
    }
}

export function systemImports(machine: () => Machine<unknown>, setup: Setup): Imports {
    const paths = new Paths(process.platform === 'win32');
    const gate = new InterruptGate(setup.gate);
    const input = setup.input && new ReceivedInput(setup.input);
    const pathAt = (path: Pointer) => paths.toSystem(machine().text(path));

    function storeText(target: Pointer, text: string): void {
        machine().setField(target, 0, machine().store(text).block);
    }

    /** A device and an inode may take 128 bits, so each pair gets a small number. */
    const identities = new Map<string, number>();

    /** Fills in a HostStatus. Without a status, it is that of a device. */
    function storeStatus(target: Pointer, status?: fs.BigIntStats): void {
        const fields = new Float64Array(machine().bytes.buffer, target, 5);
        fields[0] = fs.constants.S_IFCHR;
        if (!status) return;
        const key = [status.dev, status.ino].join();
        const identity = identities.get(key) ?? identities.size;
        identities.set(key, identity);
        const second = 1_000_000_000n;
        const { mode, size, mtimeNs } = status;
        fields.set([mode, size, identity, mtimeNs / second, mtimeNs % second].map(Number));
    }

    /** Most searches for an include find nothing, and an exception for each would be slow. */
    const statWith = (stat: fs.StatSyncFn) => (path: Pointer, target: Pointer) =>
        attempt(() => {
            const isDevice = paths.isDevice(machine().text(path));
            const options = { bigint: true, throwIfNoEntry: false } as const;
            const status = isDevice ? undefined : stat(pathAt(path), options);
            if (!status && !isDevice) return failure('ENOENT');
            storeStatus(target, status);
            return 0;
        });

    /** Serves the first part of a list of buffers that is not empty; a short count is allowed. */
    const transferWith =
        (transfer: (descriptor: number, bytes: Uint8Array) => number) =>
        (descriptor: number, parts: Pointer, partCount: number, done: Pointer) => {
            let part = 0;
            while (part < partCount - 1 && !machine().field(parts, part * 2 + 1)) part++;
            const start = machine().field(parts, part * 2);
            const bytes = machine().bytes.subarray(
                start,
                start + machine().field(parts, part * 2 + 1),
            );
            const count = attempt(() => transferWaiting(() => transfer(descriptor, bytes)));
            machine().setField(done, 0, Math.max(count, 0));
            return Math.max(-count, 0);
        };

    const system = {
        open(path: Pointer, writes: number, appends: number, creates: number, neverWaits: number) {
            const { O_WRONLY, O_APPEND, O_CREAT, O_EXCL, O_NONBLOCK, O_NOCTTY } = fs.constants;
            const flags =
                O_NOCTTY |
                (writes && O_WRONLY) |
                (appends && O_APPEND) |
                (creates && O_CREAT | O_EXCL) |
                (neverWaits && O_NONBLOCK);
            return attempt(() => fs.openSync(pathAt(path), flags));
        },
        stat: statWith(fs.statSync),
        lstat: statWith(fs.lstatSync),
        fstat: (descriptor: number, target: Pointer) =>
            attempt(() => {
                storeStatus(target, fs.fstatSync(descriptor, { bigint: true }));
            }),
        fchmod: (descriptor: number, mode: number) =>
            attempt(() => {
                fs.fchmodSync(descriptor, mode);
            }),
        rename: (from: Pointer, to: Pointer) =>
            attempt(() => {
                fs.renameSync(pathAt(from), pathAt(to));
            }),
        unlink: (path: Pointer) =>
            attempt(() => {
                fs.unlinkSync(pathAt(path));
            }),
        chdir: (path: Pointer) =>
            attempt(() => {
                const folder = fs.realpathSync.native(pathAt(path));
                if (!fs.statSync(folder).isDirectory()) return failure('ENOTDIR');
                paths.folder = folder;
                return 0;
            }),
        // On Windows the native command follows no links either.
        readlink: (path: Pointer, target: Pointer) =>
            attempt(() => {
                if (paths.isWindows) return failure('EINVAL');
                storeText(target, fs.readlinkSync(pathAt(path)));
                return 0;
            }),
        realpath: (path: Pointer, target: Pointer) =>
            attempt(() => {
                storeText(target, paths.fromSystem(fs.realpathSync.native(pathAt(path))));
            }),
        list: (folder: Pointer, target: Pointer) =>
            attempt(() => {
                storeText(target, [...fs.readdirSync(pathAt(folder)), ''].join('/'));
            }),
        getenv(name: Pointer, target: Pointer) {
            const value = process.env[machine().text(name)];
            if (value !== undefined) storeText(target, value);
        },
        find_program(name: Pointer, target: Pointer) {
            const path = findProgram(machine().text(name));
            if (path) storeText(target, path);
        },
        run_program(
            words: Pointer,
            bytes: Pointer,
            size: number,
            target: Pointer,
            targetSize: Pointer,
        ) {
            const { hasSucceeded, output } = runProgram(
                readList(
                    (index) => machine().field(words, index),
                    (word) => machine().text(word),
                ),
                machine().bytes.slice(bytes, bytes + size),
                paths.folder,
            );
            machine().setField(target, 0, machine().store(output).block);
            machine().setField(targetSize, 0, output.length);
            return hasSucceeded;
        },
        isatty,
        is_windows: () => paths.isWindows,
        await_input: (milliseconds: number) =>
            input?.await(milliseconds < 0 ? Infinity : milliseconds) ?? true,
        hold_interrupts: gate.hold.bind(gate),
        release_interrupts: gate.release.bind(gate),
    };

    const wasi_snapshot_preview1 = {
        fd_read: transferWith((descriptor, bytes) => {
            if (input && descriptor === protocolInput) return input.read(bytes);
            return input && descriptor === 0 ? 0 : fs.readSync(descriptor, bytes);
        }),
        fd_write: transferWith((descriptor, bytes) => fs.writeSync(descriptor, bytes)),
        fd_close: (descriptor: number) =>
            -attempt(() => {
                fs.closeSync(descriptor);
            }),
        fd_seek: () => -failure('ESPIPE'),
        clock_time_get(clock: number, _precision: bigint, target: Pointer) {
            const isRealTime = clock === 0;
            const now = isRealTime ? BigInt(Date.now()) * 1_000_000n : process.hrtime.bigint();
            new DataView(machine().bytes.buffer).setBigUint64(target, now, true);
            return 0;
        },
        proc_exit: (status: number) => process.exit(status),
    };

    return { system, wasi_snapshot_preview1 };
}
