import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback. Set `answer` to a code to have it turn recipients down. */
export async function startMailServer() {
  const state = { received: [], answer: 0, attempts: 0 };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 200,
    onRcptTo(_address, _session, done) {
      state.attempts++;
      done(state.answer ? Object.assign(new Error("Not now"), { responseCode: state.answer }) : undefined);
    },
    async onData(stream, session, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      state.received.push({ to: session.envelope.rcptTo.map(({ address }) => address), ...partsOf(raw) });
      done();
    },
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const url = `smtp://127.0.0.1:${server.server.address().port}`;
  return Object.assign(state, { url, stop: () => new Promise((closed) => server.close(closed)) });
}

function partsOf(raw) {
  const [head, ...rest] = raw.split("\r\n\r\n");
  const body = rest.join("\r\n\r\n");
  const unquoted = () => decodeURIComponent(body.replace(/=\r\n/g, "").replace(/%/g, "%25").replace(/=(?=[0-9A-F]{2})/g, "%"));
  const text = /quoted-printable/i.test(head) ? unquoted() : body;
  return { headers: head.replace(/\r\n[ \t]+/g, " ").split("\r\n"), text: text.replaceAll("\r\n", "\n") };
}
