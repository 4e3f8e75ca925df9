// How the command and the server hand paths to Node, on Windows and elsewhere.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packageUrl } from './support.js';

const { Paths } = await import(packageUrl('node/paths.js'));

test('on Windows', () => {
    const paths = new Paths(true);
    assert.equal(paths.toSystem('out\\a.spv'), 'out\\a.spv');
    assert.equal(paths.toSystem('nul'), '\\\\.\\nul');
    assert.ok(paths.isDevice('\\\\.\\pipe\\p') && !paths.isDevice('null'));
    paths.folder = 'C:\\game';
    assert.equal(paths.toSystem('../lib/a.h'), 'C:\\lib\\a.h');
    assert.equal(paths.toSystem('d:/a.h'), 'd:\\a.h');
    assert.equal(paths.toSystem('//server/share/a.h'), '\\\\server\\share\\a.h');
    assert.equal(paths.fromSystem('c:\\game\\a.h'), 'C:/game/a.h');
    assert.equal(paths.fromSystem('\\\\?\\C:\\a.h'), 'C:/a.h');
    assert.equal(paths.fromSystem('\\\\?\\UNC\\server\\share'), '//server/share');
});

test('elsewhere', () => {
    const paths = new Paths(false);
    paths.folder = '/game';
    assert.equal(paths.toSystem('link/../nul'), '/game/link/../nul');
    assert.equal(paths.toSystem('/a.h'), '/a.h');
    assert.equal(paths.fromSystem('/a\\b'), '/a\\b');
});
