import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** Node's own hashing, where this runs in Node. It is asked for at run time, so that a browser's bundler never meets it. */
const native = globalThis.process?.getBuiltinModule?.('node:crypto');

/** SHA-256 in hex. Web Crypto is quicker on a large file than plain code, but pages served without TLS do not have it. */
export async function hashOf(data: string | Uint8Array): Promise<string> {
  if (native) return native.createHash('sha256').update(data).digest('hex');
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  const subtle = bytes.length > 4096 ? globalThis.crypto?.subtle : undefined;
  return bytesToHex(subtle ? new Uint8Array(await subtle.digest('SHA-256', bytes as BufferSource)) : sha256(bytes));
}
