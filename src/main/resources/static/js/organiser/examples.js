// Fetches the examples that the server bundles: their list, session bodies and players.

async function file(path) {
  const reply = await fetch(`examples/${path}`);
  if (!reply.ok) {
    throw new Error(`The example file ${path} could not be loaded.`);
  }
  return reply;
}

export const listExamples = async () => (await file('index.json')).json();

export const bodyOf = async example => (await file(`${example.name}/session.json`)).text();

export const playersOf = async example => (await file(`${example.name}/${example.players}`)).text();
