import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function untilListening(url, name) {
  for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
    if (tries > 200) throw new Error(`${name} did not start`);
    await pause(100);
  }
}
