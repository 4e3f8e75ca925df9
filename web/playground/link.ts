// Links that hold a shader. People keep them, so every version must open for good:
//
//     #v1=DATA    DATA is {"source": ..., "flags": ...} as JSON, in UTF-8, compressed with
//                 deflate (RFC 1951) and spelt in base64url without padding.
import type { Shader } from './protocol.js';

/** A short link can expand a thousand times. */
const mostLinkedBytes = 4 << 20;

/** Returns the fragment with its `#`, or null for a shader that is too large to open again. */
export async function encodeLink({ source, flags }: Shader): Promise<string | null> {
    const json = new Blob([JSON.stringify({ source, flags })]);
    if (json.size > mostLinkedBytes) return null;
    const packed = json.stream().pipeThrough(new CompressionStream('deflate-raw'));
    const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    return `#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

async function decodeVersion1(data: string): Promise<Shader> {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    let size = 0;
    const bound = new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, controller) {
            size += chunk.length;
            if (size > mostLinkedBytes) throw new RangeError('too large');
            controller.enqueue(chunk);
        },
    });
    const json = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))])
        .stream()
        .pipeThrough(new DecompressionStream('deflate-raw'))
        .pipeThrough(bound);
    const { source, flags } = (await new Response(json).json()) as Record<string, unknown>;
    if (typeof source !== 'string' || typeof flags !== 'string') throw new TypeError('no shader');
    return { source, flags };
}

/** Throws an error whose message is for the user. */
export async function decodeLink(fragment: string): Promise<Shader> {
    const [, version, data = ''] = /^#v(\d+)=(.*)/.exec(fragment) ?? [];
    if (version && version !== '1') throw new Error('This link needs a newer playground.');
    try {
        return await decodeVersion1(data);
    } catch {
        throw new Error('This link is damaged or too large. Was all of it copied?');
    }
}
