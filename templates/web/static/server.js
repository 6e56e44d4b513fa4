// Addresses are relative, so the page works under any prefix.

/** Throws an Error whose message is fit to show. */
export async function post(path, body) {
  let reply;
  try {
    const headers = { "Content-Type": "application/json" };
    reply = await fetch(path, { method: "POST", headers, body: JSON.stringify(body) });
  } catch {
    throw new Error("The server cannot be reached.");
  }
  if (reply.ok) return reply;
  const failure = await reply.json().catch(() => ({}));
  throw new Error(failure.error?.message ?? failure.conflict?.summary ?? `The server answered ${reply.status}.`);
}
