// What the tests share. `make check-web` names the build folder in BUILD_DIR.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';

export const built = (path) => resolve(process.env.BUILD_DIR, path);

export const packageUrl = (path) => pathToFileURL(built(`web/package/${path}`)).href;

export function scratchFolder() {
    const folder = mkdtempSync(join(tmpdir(), 'hlslc-'));
    after(() => rmSync(folder, { recursive: true, force: true }));
    return folder;
}

export const pixelShader = 'float4 main(float4 color : COLOR) : SV_Target { return color.bgra; }';
