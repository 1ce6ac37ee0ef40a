import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** Listens for a moment to learn that a port is free. With no port given, the system picks one. */
export async function freePort(port = 0, host = "127.0.0.1"): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, "listening");
  const found = (server.address() as AddressInfo).port;
  await once(server.close(), "close");
  return found;
}
