/** Globals that only the typings of Deno, Bun and Cloudflare Workers declare. Servers allow more than a browser does. */
export const SERVERS = ['Deno', 'Bun', 'WebSocketPair'];
