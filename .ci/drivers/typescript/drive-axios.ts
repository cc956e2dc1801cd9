// Uses the typescript-axios client on the server at the given URL. Run it from the project's root, for the examples.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { isAxiosError } from "axios";
import * as client from "./typescript-axios";
import { assertMarked, assertSame, basePath, body, csv, driverType, ndjson, passengerType, plainHttp } from "./samples";

const as = (accessToken?: string) => new client.Configuration({ basePath, accessToken, baseOptions: { proxy: false } });
const sessions = (token?: string) => new client.SessionsApi(as(token));
const reports = (token?: string) => new client.ReportsApi(as(token));
const results = (token?: string) => new client.ResultsApi(as(token));

// A download is typed as a File, but comes as `responseType` says.
const asText = { responseType: "text" } as const;
const lines = async (download: Promise<{ data: unknown }>) => String((await download).data).trim().split(/\r?\n/);

async function refusal(call: Promise<unknown>): Promise<client.Problem> {
  const error = await call.then(() => "The call succeeded.", (thrown) => thrown);
  assert.ok(isAxiosError<client.Problem>(error) && error.response, error);
  return error.response.data;
}

async function wholeSession() {
  assert.equal((await sessions().plan(body)).data.private, true);
  const { id, organiserToken } = (await sessions().createSession(body)).data;
  assert.ok((await sessions().listSessions()).data.items.some((item) => item.id === id));
  const [invitation] = (await sessions(organiserToken).invite(id, undefined, { seats: 5000 })).data.codes;

  const key = randomUUID();
  const driver = (await reports(invitation).join(id, key, { type: driverType })).data;
  assert.deepEqual((await reports(invitation).join(id, key, { type: driverType })).data, driver);
  const passenger = (await reports(invitation).join(id, undefined, {})).data;
  const absentee = (await reports(invitation).join(id)).data;
  await reports(passenger.token).report(id, { type: passengerType });
  await reports(absentee.token).report(id, { optOut: true });
  assertSame((await reports(driver.token).getReport(id)).data, { seat: 0, type: driverType });
  assertSame((await reports(passenger.token).getReport(id)).data, { seat: 1, type: passengerType });
  assertSame((await reports(absentee.token).getReport(id)).data, { seat: 2, optOut: true });

  assert.match((await lines(reports().getTemplate(id, undefined, asText)))[0], /values\.train/);
  const rows = (await reports(invitation).addBatch(id, csv)).data;
  const asNdjson = { headers: { "Content-Type": "application/x-ndjson" } };
  const objects = (await reports(invitation).addBatch(id, ndjson, undefined, undefined, asNdjson)).data;
  assert.deepEqual([rows.firstSeat, rows.count, objects.firstSeat, objects.count], [3, 2001, 2004, 2001]);

  const problem = await refusal(reports(driver.token).report(id, { type: { values: { plane: 0 } } }));
  assert.deepEqual([problem.status, problem.code, problem.field], [400, "invalid-field", "type.values.plane"]);

  await sessions(organiserToken).closeSession(id);
  assert.equal((await sessions().getSession(id, 60)).data.status, client.Status.Published);
  for (const [player, action] of [[driver, "car"], [passenger, "train"], [absentee, null]] as const) {
    assert.equal((await results(player.token).getSuggestion(id)).data.action, action);
  }
  const [first] = await lines(results(objects.token).getSuggestions(id, undefined, undefined, undefined, asText));
  assert.deepEqual(JSON.parse(first), { ref: "centre", seat: 2004, action: "train" });
  const asCsv = { ...asText, headers: { Accept: "text/csv" } };
  const table = await lines(results(rows.token).getSuggestions(id, undefined, undefined, undefined, asCsv));
  assert.deepEqual(table.slice(0, 3), ["ref,seat,action", "Zoë,3,train", "suburb,4,car"]);
  assert.equal((await results().advise(id, { type: { allowed: ["train"] } })).data.action, "train");

  const billboard = (await results().getBillboard(id)).data;
  assert.ok(billboard.signal?.version);
  assertSame(billboard.signal, (await plainHttp(`/sessions/${id}/billboard`)).signal);

  await sessions(organiserToken).deleteSession(id);
  assert.equal((await refusal(sessions().getSession(id))).code, "not-found");
}

async function requestOptions() {
  const key = randomUUID();
  const { id, organiserToken } = (await sessions().createSession(body, key)).data;
  assert.equal((await sessions().createSession(body, key)).data.organiserToken, organiserToken);
  const [invitation] = (await sessions(organiserToken).invite(id, randomUUID(), { seats: 5000 })).data.codes;

  const checked = (await reports(invitation).addBatch(id, csv, undefined, true)).data;
  const seated = (await reports(invitation).addBatch(id, csv)).data;
  assert.deepEqual([checked.count, checked.token, seated.firstSeat], [2001, undefined, 0]);
  assert.ok(Array.isArray(checked.warnings) && Array.isArray(seated.warnings));
  const template = await reports().getTemplate(id, true, { responseType: "arraybuffer" });
  assertMarked(template.data as unknown as ArrayBuffer);

  await sessions(organiserToken).closeSession(id);
  const reply = await results().getBillboard(id, 60, false);
  assert.equal(reply.data.signal, undefined);
  await assert.rejects(results().getBillboard(id, undefined, false, reply.headers.etag), { status: 304 });
  await sessions(organiserToken).deleteSession(id);
}

wholeSession().then(requestOptions);
