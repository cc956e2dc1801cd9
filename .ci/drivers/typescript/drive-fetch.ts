// Uses the typescript-fetch client on the server at the given URL. Run it from the project's root, for the examples.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import * as client from "./typescript-fetch";
import { assertMarked, assertSame, basePath, body, csv, driverType, ndjson, passengerType, plainHttp, sessionBodies } from "./samples";

const as = (accessToken?: string) => new client.Configuration({ basePath, accessToken });
const sessions = (token?: string) => new client.SessionsApi(as(token));
const reports = (token?: string) => new client.ReportsApi(as(token));
const results = (token?: string) => new client.ResultsApi(as(token));

const withHeader =
  (name: string, value: string): client.InitOverrideFunction =>
  async ({ init }) => ({ headers: { ...init.headers, [name]: value } });

const lines = async (download: Promise<Blob>) => (await (await download).text()).trim().split(/\r?\n/);

async function refusal(call: Promise<unknown>): Promise<client.Problem> {
  const error = await call.then(() => "The call succeeded.", (thrown) => thrown);
  assert.ok(error instanceof client.ResponseError, error);
  return client.ProblemFromJSON(await error.response.json());
}

async function wholeSession() {
  assert.equal((await sessions().plan({ sessionBody: body }))._private, true);
  const { id, organiserToken } = await sessions().createSession({ sessionBody: body });
  assert.ok((await sessions().listSessions({})).items.some((item) => item.id === id));
  const [invitation] = (await sessions(organiserToken).invite({ id, invitationRequest: { seats: 5000 } })).codes;

  const joining = { id, idempotencyKey: randomUUID(), firstReport: { type: driverType } };
  const driver = await reports(invitation).join(joining);
  assert.deepEqual(await reports(invitation).join(joining), driver);
  const passenger = await reports(invitation).join({ id, firstReport: {} });
  const absentee = await reports(invitation).join({ id });
  await reports(passenger.token).report({ id, report: { type: passengerType } });
  await reports(absentee.token).report({ id, report: { optOut: true } });
  assertSame(await reports(driver.token).getReport({ id }), { seat: 0, type: driverType });
  assertSame(await reports(passenger.token).getReport({ id }), { seat: 1, type: passengerType });
  assertSame(await reports(absentee.token).getReport({ id }), { seat: 2, optOut: true });

  assert.match((await lines(reports().getTemplate({ id })))[0], /values\.train/);
  const rows = await reports(invitation).addBatch({ id, body: csv });
  const objects = await reports(invitation).addBatch({ id, body: ndjson }, withHeader("Content-Type", "application/x-ndjson"));
  assert.deepEqual([rows.firstSeat, rows.count, objects.firstSeat, objects.count], [3, 2001, 2004, 2001]);

  const problem = await refusal(reports(driver.token).report({ id, report: { type: { values: { plane: 0 } } } }));
  assert.deepEqual([problem.status, problem.code, problem.field], [400, "invalid-field", "type.values.plane"]);

  await sessions(organiserToken).closeSession({ id });
  assert.equal((await sessions().getSession({ id, wait: 60 })).status, client.Status.Published);
  for (const [player, action] of [[driver, "car"], [passenger, "train"], [absentee, null]] as const) {
    assert.equal((await results(player.token).getSuggestion({ id })).action, action);
  }
  const [first] = await lines(results(objects.token).getSuggestions({ id }));
  assert.deepEqual(JSON.parse(first), { ref: "centre", seat: 2004, action: "train" });
  const table = await lines(results(rows.token).getSuggestions({ id }, withHeader("Accept", "text/csv")));
  assert.deepEqual(table.slice(0, 3), ["ref,seat,action", "Zoë,3,train", "suburb,4,car"]);
  assert.equal((await results().advise({ id, adviceRequest: { type: { allowed: ["train"] } } })).action, "train");

  const billboard = await results().getBillboard({ id });
  assert.ok(billboard.signal?.version);
  assertSame(billboard.signal, (await plainHttp(`/sessions/${id}/billboard`)).signal);

  await sessions(organiserToken).deleteSession({ id });
  assert.equal((await refusal(sessions().getSession({ id }))).code, "not-found");
}

async function requestOptions() {
  const creating = { sessionBody: body, idempotencyKey: randomUUID() };
  const { id, organiserToken } = await sessions().createSession(creating);
  assert.equal((await sessions().createSession(creating)).organiserToken, organiserToken);
  const reused = sessions().createSession({ ...creating, sessionBody: { ...body, seats: 6000 } });
  assert.equal((await refusal(reused)).code, "idempotency-key-reused");
  const inviting = { id, idempotencyKey: randomUUID(), invitationRequest: { seats: 5000 } };
  const { codes } = await sessions(organiserToken).invite(inviting);
  assert.deepEqual((await sessions(organiserToken).invite(inviting)).codes, codes);

  const checked = await reports(codes[0]).addBatch({ id, body: csv, dryRun: true });
  const seated = await reports(codes[0]).addBatch({ id, body: csv });
  assert.deepEqual([checked.count, checked.token, seated.firstSeat], [2001, undefined, 0]);
  assert.ok(Array.isArray(checked.warnings) && Array.isArray(seated.warnings));
  await reports(seated.token).report({ id, report: { seat: 0, type: { values: { car: null, train: -1 } } } });
  assertMarked(await (await reports().getTemplate({ id, bom: true })).arrayBuffer());

  await sessions(organiserToken).closeSession({ id });
  const reply = await results().getBillboardRaw({ id, wait: 60, signal: false });
  assert.equal((await reply.value()).signal, undefined);
  await assert.rejects(
    results().getBillboard({ id, signal: false, ifNoneMatch: reply.raw.headers.get("ETag")! }),
    (error: client.ResponseError) => error.response.status === 304,
  );
  await sessions(organiserToken).deleteSession({ id });
}

/** This client converts each model field by field, so each body is compared with the same one sent as it stands. */
async function roundTrips() {
  for (const json of sessionBodies) {
    const original = await plainHttp("/sessions", json);
    const session = await sessions().createSession({ sessionBody: client.SessionBodyFromJSON(json) });
    const { id, organiserToken } = session;
    assertSame({ ...(await plainHttp(`/sessions/${id}`)), id: null }, { ...(await plainHttp(`/sessions/${original.id}`)), id: null });
    assertSame([session.game, session.objective, session.absent], [original.game, original.objective, original.absent]);
    await sessions(organiserToken).deleteSession({ id });
    await sessions(original.organiserToken).deleteSession({ id: original.id });
  }
}

wholeSession().then(requestOptions).then(roundTrips);
