// Serves the files of one folder on loopback. Usage: node serve.js FOLDER [PORT]
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const mediaTypes = new Map([
    ['.css', 'text/css'],
    ['.html', 'text/html'],
    ['.js', 'text/javascript'],
    ['.wasm', 'application/wasm'],
]);

/**
 * Port 0 stands for any free one.
 * @param {string} folder
 * @param {number} port
 */
export async function serve(folder, port) {
    const server = createServer(async ({ url = '' }, response) => {
        const name = url.slice(1).replace(/\?.*/, '') || 'index.html';
        try {
            if (!(await readdir(folder)).includes(name)) throw new Error('not listed');
            const content = await readFile(join(folder, name));
            const type = mediaTypes.get(extname(name)) ?? 'text/plain';
            response
                .writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' })
                .end(content);
        } catch {
            response.writeHead(404).end('Not found\n');
        }
    });
    await once(server.listen(port, '127.0.0.1'), 'listening');
    const address = /** @type {import('node:net').AddressInfo} */ (server.address());
    return { server, url: `http://127.0.0.1:${address.port}/` };
}

const [, script = '', folder = '.', port = '8000'] = process.argv;
if (import.meta.url === pathToFileURL(script).href) {
    try {
        const { url } = await serve(folder, Number(port));
        console.log(`The playground is at ${url} until you press Ctrl-C.`);
    } catch (error) {
        console.error(`Cannot serve on port ${port}: ${/** @type {Error} */ (error).message}`);
        process.exitCode = 1;
    }
}
