// A signal ends the command, but leaves no temporary file, and no output without the others.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { built, pixelShader, scratchFolder } from './support.js';

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    const cwd = scratchFolder();
    test(signal, async () => {
        // Most of this batch's time goes into writing files.
        const job = (_, i) =>
            `-Tps_6_0 a.hlsl -Fo ${i}.spv -Fh ${i}.h -Fc ${i}.txt -Fre ${i}.json\n`;
        writeFileSync(join(cwd, 'a.hlsl'), pixelShader);
        writeFileSync(join(cwd, 'list'), Array.from({ length: 50_000 }, job).join(''));
        const args = [built('web/package/node/hlslc.js'), '--batch', 'list'];
        const command = spawn(process.execPath, args, { cwd, stdio: 'inherit' });
        const exit = once(command, 'exit');
        while (!existsSync(join(cwd, '20.h')) && command.exitCode === null) await setTimeout(20);
        command.kill(signal);
        assert.deepEqual(await exit, [null, signal]);
        const count = (ending) => readdirSync(cwd).filter((name) => name.endsWith(ending)).length;
        assert.equal(count('.tmp'), 0);
        assert.equal(count('.spv'), count('.json'));
    });
}
