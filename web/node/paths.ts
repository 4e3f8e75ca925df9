// Translates paths between a program, which is built for POSIX, and the system that Node runs on.
import { win32 } from 'node:path';

/** Keeps the program's current folder, as a worker may not change that of the process. */
export class Paths {
    /** Undefined until the program enters one. */
    folder: string | undefined;

    constructor(readonly isWindows: boolean) {}

    /** Whether Windows takes the name for a device. */
    isDevice(path: string): boolean {
        return this.isWindows && /^(nul|con|\\\\\.\\.*)$/i.test(path);
    }

    toSystem(path: string): string {
        if (this.isDevice(path)) return path.startsWith('\\') ? path : `\\\\.\\${path}`;
        if (this.folder === undefined || !path) return path;
        if (this.isWindows) return win32.resolve(this.folder, path);
        // Joined as it is, because `..` after a symbolic link does not undo it.
        return path.startsWith('/') ? path : `${this.folder}/${path}`;
    }

    /** Spells a real path as the native programs do: `C:/a` or `//server/share/a` on Windows. */
    fromSystem(path: string): string {
        if (!this.isWindows) return path;
        return path
            .replaceAll('\\', '/')
            .replace(/^\/\/\?\/UNC\//, '//')
            .replace(/^(?:\/\/\?\/)?([a-z]:)/i, (_, drive: string) => drive.toUpperCase());
    }
}
