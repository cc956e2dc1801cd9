# The API, as /v3/api-docs serves it once ReplySchemas has opened its replies to new fields.
# .ci/clients generates clients from it. These rules keep their requests right:
# - An optional list or map in a request is `nullable`. Otherwise a Java model starts with an empty one and sends it.
# - A Java model sends every `default`. Where sending it differs from leaving it out, it is written `x-default`.
# - An object inside a request has a schema of its own, which gives its class a name.
openapi: 3.0.3
info:
  title: Weak Mediator
  version: "1"
  description: |
    Gives each member of a crowd a suggestion that is close to her best choice, given what the others are told.
    A private session limits what the organiser and the other players can learn of her preferences. Whoever runs
    the server sees them. A session's plan says what is proved of the advice, and of the gain from lying.

    To try it, with the examples as they stand:
    1. `POST /sessions`, and note its `id` and `organiserToken`.
    2. `POST /sessions/{id}/batches` for a crowd, then `POST /sessions/{id}/players`, and note your `token`.
       Choose the examples that are named after your session's game.
    3. **Authorize** with the organiser's token, and `POST /sessions/{id}/close`.
    4. **Authorize** with your own token, and `GET /sessions/{id}/suggestion`.

    An unknown field in a request is an error. Replies may gain fields.
    No route refuses an `Accept` header that it cannot meet.
  license: {name: Apache-2.0, url: "https://www.apache.org/licenses/LICENSE-2.0"}
servers:
  - url: /
tags:
  - {name: Sessions, description: For the operator and organisers}
  - {name: Reports, description: Taking seats and reporting types}
  - {name: Results, description: Suggestions and the billboard}

paths:
  /api/v1/plans:
    post:
      tags: [Sessions]
      operationId: plan
      summary: See what a session would promise, storing nothing
      description: Needs the operator's key where one is set.
      security: &optional [{bearer: []}, {}]
      requestBody: {$ref: "#/components/requestBodies/Session"}
      responses:
        "200":
          description: The plan
          content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}
        default: &problem {$ref: "#/components/responses/Problem"}
  /api/v1/trials:
    post:
      tags: [Sessions]
      operationId: runTrial
      summary: Try a session on a crowd of your own, storing nothing
      description: >-
        Needs the operator's key where one is set. It runs the mechanism with fresh noise, and compares the true outcome
        with that of the same crowd with no mediator. The reply is exact and not private: it is only for whoever holds
        the reports. The body may be gzipped. Errors name fields as they do for a session or a batch on its own, and more
        players than seats is 409 `session-full`.
      security: *optional
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/TrialRequest"}
            examples:
              commute:
                summary: A commute, with players as CSV
                value:
                  session:
                    seats: 10000
                    game:
                      kind: congestion
                      unit: minutes
                      resources: [{name: bridge, cost: {kind: linear, intercept: 5, slope: 0.005}}]
                      actions: [{name: car, uses: {bridge: 1}}, {name: train, uses: {}}]
                  players: |
                    count,values.car,values.train
                    5000,-15,-70
                    4000,-25,-35
              roads:
                summary: A network with a capacity, with players as NDJSON
                value:
                  session:
                    seats: 10000
                    game:
                      kind: network
                      links:
                        - {name: ring road, from: suburb, to: centre, cost: {kind: bpr, free: 20, capacity: 6000}}
                        - {name: high street, from: suburb, to: centre, cost: {kind: bpr, free: 14, capacity: 2500}, capacity: 3000}
                  players: |
                    {"count": 9000, "type": {"origin": "suburb", "destination": "centre"}}
                    {"count": 100, "optOut": true}
      responses:
        "200":
          description: The exact outcomes
          content: {application/json: {schema: {$ref: "#/components/schemas/Trial"}}}
        "422": &overLimit
          description: "`over-limit` past this server's limits on size, memory or time, or `unsupported-session`"
          content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
        "429": {$ref: "#/components/responses/Busy"}
        default: *problem
  /api/v1/imports:
    post:
      tags: [Sessions]
      operationId: importNetwork
      summary: Make a session body and its players from a road network, storing nothing
      description: >-
        Needs the operator's key where one is set. It reads TNTP or GMNS, as the `import` command does.
        The body may be gzipped.
      security: *optional
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ImportRequest"}
            examples:
              tntp:
                summary: Two roads side by side, and 9,000 trips, in TNTP
                value:
                  files:
                    - {name: Town_net.tntp, content: "PE5VTUJFUiBPRiBaT05FUz4gMgoxIDIgNjAwMCA5IDIwIDAuMTUgNAoxIDIgMjUwMCA1IDE0IDAuMTUgNAo="}
                    - {name: Town_trips.tntp, content: "T3JpZ2luIDEKMiA6IDkwMDA7Cg=="}
                  seats: 10000
              gmns:
                summary: One road in GMNS, with no trips
                value:
                  files:
                    - {name: node.csv, content: "bm9kZV9pZAoxCjIK"}
                    - {name: link.csv, content: "ZnJvbV9ub2RlX2lkLHRvX25vZGVfaWQsbGVuZ3RoLGZyZWVfc3BlZWQsbGFuZXMsY2FwYWNpdHkKMSwyLDUsNTAsMiw5MDAK"}
                  lengthUnit: km
                  speedUnit: km/h
      responses:
        "200":
          description: The session body, its players, and what was assumed
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportedNetwork"}}}
        "422": *overLimit
        "429": {$ref: "#/components/responses/Busy"}
        default: *problem
  /api/v1/sessions:
    post:
      tags: [Sessions]
      operationId: createSession
      summary: Create a session
      description: Needs the operator's key where one is set. The organiser's token is shown only here.
      security: *optional
      parameters:
        - &key {$ref: "#/components/parameters/IdempotencyKey"}
      requestBody: {$ref: "#/components/requestBodies/Session"}
      responses:
        "201":
          description: The session, with `organiserToken`
          content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}
        "422": &unprocessable {$ref: "#/components/responses/Unprocessable"}
        default: *problem
    get:
      tags: [Sessions]
      operationId: listSessions
      summary: List sessions, newest first
      description: Needs the operator's key where one is set.
      security: *optional
      parameters:
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
        - {name: cursor, in: query, description: The `nextCursor` of the page before, schema: {type: string}}
      responses:
        "200":
          description: One page
          content: {application/json: {schema: {$ref: "#/components/schemas/SessionPage"}}}
        default: *problem
  /api/v1/sessions/{id}:
    get:
      tags: [Sessions]
      operationId: getSession
      summary: Read a session
      description: For anyone with the id. The organiser and the operator also see `seatsTaken`.
      security: *optional
      parameters:
        - &id {$ref: "#/components/parameters/Id"}
        - &wait {$ref: "#/components/parameters/Wait"}
        - &ifNoneMatch {$ref: "#/components/parameters/IfNoneMatch"}
      responses:
        "200":
          description: The session
          headers: &taggedAndGzipped
            ETag: &etag {$ref: "#/components/headers/ETag"}
            Content-Encoding: {$ref: "#/components/headers/ContentEncoding"}
          content: {application/json: {schema: {$ref: "#/components/schemas/Session"}}}
        "304": &notModified {$ref: "#/components/responses/NotModified"}
        "429": &busy {$ref: "#/components/responses/Busy"}
        default: *problem
    delete:
      tags: [Sessions]
      operationId: deleteSession
      summary: Stop any work and erase everything
      description: Needs the organiser's token or the operator's key.
      security: &required [{bearer: []}]
      parameters: [*id]
      responses:
        "204": {description: Erased}
        default: *problem
  /api/v1/sessions/{id}/invitations:
    post:
      tags: [Sessions]
      operationId: invite
      summary: Make invitation codes
      description: Needs the organiser's token. The codes are shown only here, and are sent as bearer tokens.
      security: *required
      parameters: [*id, *key]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/InvitationRequest"}
            examples:
              three: {summary: Three codes for one seat each, value: {count: 3, seats: 1}}
      responses:
        "201":
          description: The codes
          content: {application/json: {schema: {$ref: "#/components/schemas/Invitations"}}}
        "422": *unprocessable
        default: *problem
  /api/v1/sessions/{id}/close:
    post:
      tags: [Sessions]
      operationId: closeSession
      summary: Close the session and start solving
      description: Needs the organiser's token. Closing again changes nothing.
      security: *required
      parameters: [*id]
      responses:
        "202":
          description: Closed
          content: {application/json: {schema: {$ref: "#/components/schemas/Closed"}}}
        default: *problem
  /api/v1/sessions/{id}/players:
    post:
      tags: [Reports]
      operationId: join
      summary: Take a seat
      description: For anyone, or with an invitation where enrolment is `invited`. The body is `{}` or a first report.
      security: *optional
      parameters: [*id, *key]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/FirstReport"}
            examples:
              congestion: &congestionReport
                summary: congestion
                value: {type: {values: {car: -20, train: -45}}}
              market: &marketReport
                summary: market
                value: {type: {beliefs: {rain: 0.7}}}
              anonymous: &anonymousReport
                summary: anonymous
                value: {type: {values: {open: -10, proprietary: -30}, effects: {open: {open: 80}}}}
              aggregative: &aggregativeReport
                summary: aggregative
                value: {type: {values: {pump: 300}, influence: {pump: {river: 0.5}}}}
              network: &networkReport
                summary: network
                value: {type: {origin: suburb, destination: centre}}
              optOut: &optOut {summary: "Any game: opt out", value: {optOut: true}}
              later: {summary: "Any game: report later", value: {}}
      responses:
        "201":
          description: Her seat, and the token that holds it
          content: {application/json: {schema: {$ref: "#/components/schemas/Player"}}}
        "422": *unprocessable
        default: *problem
  /api/v1/sessions/{id}/reports:
    post:
      tags: [Reports]
      operationId: report
      summary: Report a type, or opt out
      description: >-
        Needs a player's token, or a batch's token and one of its seats as `seat`.
        The last report before closing counts.
      security: *required
      parameters: [*id]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Report"}
            examples:
              congestion: *congestionReport
              market: *marketReport
              anonymous: *anonymousReport
              aggregative: *aggregativeReport
              network: *networkReport
              optOut: *optOut
      responses:
        "200":
          description: The report is durable
          content: {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}
        default: *problem
  /api/v1/sessions/{id}/report:
    get:
      tags: [Reports]
      operationId: getReport
      summary: Read your own report
      description: Needs a player's token. It is 404 `no-report` after silence, and 410 `report-erased` from closing on.
      security: *required
      parameters: [*id]
      responses:
        "200":
          description: The report as it was sent
          content: {application/json: {schema: {$ref: "#/components/schemas/OwnReport"}}}
        default: *problem
  /api/v1/sessions/{id}/batches:
    post:
      tags: [Reports]
      operationId: addBatch
      summary: Seat many players, all or none
      description: >-
        For anyone, or with an invitation where enrolment is `invited`. An NDJSON line is a report with an optional
        `ref` and `count`; add as many lines as you like. The body may be gzipped.
      security: *optional
      parameters:
        - *id
        - *key
        - {name: dryRun, in: query, description: Check the batch and store nothing, schema: {type: boolean, default: false}}
      requestBody:
        required: true
        content:
          # A generator takes the body's type from the first entry, and only a string can hold many lines.
          text/csv:
            schema: {type: string}
            examples:
              congestion:
                summary: congestion
                value: |
                  ref,count,values.car,values.train
                  village,500,-15,-70
                  centre,400,-25,-35
              market:
                summary: market
                value: |
                  ref,count,beliefs.rain
                  hikers,500,0.4
                  insurers,400,0.3
              anonymous:
                summary: anonymous
                value: |
                  ref,count,allowed
                  agencies,500,open
                  banks,400,open|proprietary
              aggregative:
                summary: aggregative
                value: |
                  ref,count,values.pump
                  vineyards,500,250
                  pasture,400,150
              network:
                summary: network
                value: |
                  ref,count,origin,destination
                  offices,500,suburb,centre
                  shops,400,bridge,centre
          # Swagger UI would send a string as a JSON string, so these examples have one line each.
          application/x-ndjson:
            schema: {$ref: "#/components/schemas/BatchLine"}
            examples:
              congestion:
                summary: congestion
                value: {ref: suburb, count: 8000, type: {values: {car: -15, train: -45}}}
              market:
                summary: market
                value: {ref: growers, count: 8000, type: {beliefs: {rain: 0.8}}}
              anonymous:
                summary: anonymous
                value: {ref: small firms, count: 8000, type: {values: {proprietary: -40}}}
              aggregative:
                summary: aggregative
                value: {ref: orchards, count: 8000, type: {values: {pump: 280}}}
              network:
                summary: network
                value: {ref: commuters, count: 8000, type: {origin: suburb, destination: centre}}
      responses:
        # A generated client reads every success as the first, so Batch must fit the 201 too.
        "200":
          description: "A dry run: `count` and `warnings`"
          content: {application/json: {schema: {$ref: "#/components/schemas/Batch"}}}
        "201":
          description: The batch's consecutive seats, and the token that holds them
          content: {application/json: {schema: {$ref: "#/components/schemas/SeatedBatch"}}}
        "422": *unprocessable
        default: *problem
  /api/v1/sessions/{id}/template:
    get:
      tags: [Reports]
      operationId: getTemplate
      summary: Download a CSV to fill in as a batch
      parameters:
        - *id
        - &bom {$ref: "#/components/parameters/Bom"}
      responses:
        "200":
          description: The columns for this session's game
          # `binary`, because Java's native library would parse a plain string as JSON.
          content: {text/csv: &download {schema: {type: string, format: binary}}}
        default: *problem
  /api/v1/sessions/{id}/suggestion:
    get:
      tags: [Results]
      operationId: getSuggestion
      summary: Read your own suggestion
      description: Needs a player's token. It is the same every time.
      security: *required
      parameters: [*id, *wait]
      responses:
        "200":
          description: Her suggestion
          content: {application/json: {schema: {$ref: "#/components/schemas/Suggestion"}}}
        default: *problem
  /api/v1/sessions/{id}/suggestions:
    get:
      tags: [Results]
      operationId: getSuggestions
      summary: Read the suggestions of your batch
      description: Needs a batch's token. The reply is NDJSON, unless `Accept` prefers `text/csv`.
      security: *required
      parameters:
        - *id
        - *wait
        - *bom
        - {name: details, in: query, description: "True adds each seat's own `regretBound`", schema: {type: boolean, default: false}}
      responses:
        "200":
          description: "`ref`, `seat`, `action` and with `details` also `regretBound`: a line for each seat of the batch"
          content:
            application/x-ndjson: *download
            text/csv: *download
        "406":
          description: "`not-acceptable`: the `Accept` header cannot be parsed"
          content: &problemContent {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
        "429": *busy
        default: *problem
  /api/v1/sessions/{id}/billboard:
    get:
      tags: [Results]
      operationId: getBillboard
      summary: Read the public result
      parameters:
        - *id
        - *wait
        - {name: signal, in: query, description: False leaves the `signal` field out, schema: {type: boolean, default: true}}
        - *ifNoneMatch
      responses:
        "200":
          description: The billboard
          headers: *taggedAndGzipped
          content: {application/json: {schema: {$ref: "#/components/schemas/Billboard"}}}
        "304": *notModified
        "429": *busy
        default: *problem
  /api/v1/sessions/{id}/advice:
    post:
      tags: [Results]
      operationId: advise
      summary: Get advice from the billboard, with no seat
      description: >-
        For anyone with the id, once the session is published: a late-comer, a player who lost her token, or the same
        player on a later day. The action is drawn afresh for a random seat. Nothing is stored and no budget is spent.
        The certificate and the capacities do not cover it. A mechanism that is not private has no signal, and gets 422.
      parameters: [*id]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AdviceRequest"}
            examples:
              congestion: *congestionReport
              market: *marketReport
              anonymous: *anonymousReport
              aggregative: *aggregativeReport
              network: *networkReport
      responses:
        "200":
          description: The advice
          content: {application/json: {schema: {$ref: "#/components/schemas/Advice"}}}
        "429": *busy
        default: *problem

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: The operator's key, an organiser's, player's or batch's token, or an invitation code.
  parameters:
    Id: {name: id, in: path, required: true, description: The session's id, schema: {type: string}}
    Wait:
      name: wait
      in: query
      description: Hold the reply for up to so many seconds, until the session is published or failed.
      schema: {type: number, minimum: 0, maximum: 60}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: >-
        A random UUID, to be kept secret. The nil UUID is refused. A retry with it and the same body makes nothing new,
        and gets the same session, codes or seats, with the same token.
      schema: {type: string, format: uuid}
    IfNoneMatch:
      name: If-None-Match
      in: header
      description: The `ETag` of an earlier reply. If nothing has changed, the answer is 304.
      schema: {type: string}
    Bom:
      name: bom
      in: query
      description: Begin a CSV with a UTF-8 byte-order mark, for Excel
      schema: {type: boolean, default: false}
  headers:
    ETag: {description: "Names this version of the reply, for `If-None-Match`", schema: {type: string}}
    ContentEncoding: {description: "`gzip` for a large reply, if `Accept-Encoding` allows it", schema: {type: string}}
    RetryAfter: {description: Seconds to wait before trying again, schema: {type: integer}}
  responses:
    NotModified:
      description: The reply that `If-None-Match` names still holds
      headers: {ETag: *etag}
    Problem:
      description: A refusal, as an RFC 9457 problem
      headers:
        WWW-Authenticate: {description: "With 401: a `Bearer` challenge, as in RFC 6750", schema: {type: string}}
        Allow: {description: "With 405: the methods that the path takes", schema: {type: string}}
        Retry-After: &retryAfter {$ref: "#/components/headers/RetryAfter"}
      content: *problemContent
    Unprocessable:
      description: >-
        `idempotency-key-reused` if the key was used with another body. Otherwise a valid request that this server or
        the mechanism cannot take.
      content: *problemContent
    Busy:
      description: "`server-busy` if too many large replies or waiting requests are under way, or `rate-limited`"
      headers: {Retry-After: *retryAfter}
      content: *problemContent
  requestBodies:
    Session:
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/SessionBody"}
          examples:
            congestion:
              summary: congestion
              value:
                name: Morning commute
                seats: 10000
                privacy: {epsilon: 1}
                objective: {loss: {car: 30, train: 2}}
                game:
                  kind: congestion
                  unit: minutes
                  resources: [{name: bridge, cost: {kind: linear, intercept: 5, slope: 0.005}}]
                  actions: [{name: car, uses: {bridge: 1}}, {name: train, uses: {}}]
                form:
                  intro: Help us to keep the bridge moving.
                  questions: {values: {text: "How long does each way take you?", unit: minutes}}
            market:
              summary: market
              value:
                name: Rain in April
                seats: 10000
                game: {kind: market, securities: [rain], liquidity: 10000, pricing: exponential}
            anonymous:
              summary: anonymous
              value:
                name: Which file format?
                seats: 10000
                objective: {loss: {proprietary: 1}}
                game:
                  kind: anonymous
                  actions: [open, proprietary]
                  effects: {open: {open: 100}, proprietary: {proprietary: 100}}
                  limits: {slope: 100}
            aggregative:
              summary: aggregative
              value:
                name: Water in a dry summer
                seats: 10000
                game:
                  kind: aggregative
                  dimensions: [river]
                  actions: [{name: pump, influence: {river: 1}}, {name: fallow, influence: {}}]
                  effects: {pump: {river: {kind: points, points: [[0, 0], [0.5, -100], [1, -400]]}}}
                  limits: {influence: [0, 1]}
            network:
              summary: network
              value:
                name: Roads into town
                seats: 10000
                mechanism: tatonnement
                game:
                  kind: network
                  unit: minutes
                  links:
                    - {name: ring road, from: suburb, to: centre, cost: {kind: bpr, free: 20, capacity: 6000}}
                    - {name: river lane, from: suburb, to: bridge, cost: {kind: bpr, free: 6, capacity: 3000}}
                    - {name: high street, from: bridge, to: centre, cost: {kind: bpr, free: 8, capacity: 2500}}
                  nodes: [{name: suburb, x: 0, y: 0}, {name: bridge, x: 3, y: 2}, {name: centre, x: 7, y: 0}]

  schemas:
    SessionBody:
      type: object
      additionalProperties: false
      required: [seats, game]
      properties: &sessionFields
        name: {type: string, maxLength: 200}
        seats: {type: integer, minimum: 1, description: The public number of players}
        mechanism:
          type: string
          enum: [presl, psummnash, pselect, tatonnement, npresl, summnash, bestresponse]
          x-default: presl
          description: >-
            `bestresponse`, `npresl` and `summnash` are not private. When it is left out, `presl` runs, or
            `tatonnement` where only that can take the session.
        privacy: {$ref: "#/components/schemas/Privacy"}
        beta: {type: number, default: 0.01, description: The chance that a stated bound fails}
        tolerance: {type: number, minimum: 0, default: 0, description: The regret that may be spent on a better objective}
        objective: {$ref: "#/components/schemas/Objective"}
        absent: {$ref: "#/components/schemas/PlayerType"}
        enrolment: {type: string, enum: [open, invited], default: open}
        closesAt: {type: string, format: date-time}
        publishAt: {type: string, format: date-time, description: Hides how long solving took}
        keepFor:
          type: string
          default: P30D
          description: How long a finished session is kept, or an idle open one with no `closesAt`. An ISO 8601 duration.
        game: {$ref: "#/components/schemas/Game"}
        form: {$ref: "#/components/schemas/Form"}
    Privacy:
      type: object
      additionalProperties: false
      description: The total budget. A mechanism that is not private refuses it.
      properties:
        epsilon: {type: number, default: 1}
        delta: {type: number, minimum: 0, description: "Below 1/seats. By default, min(1e-6, 0.1/seats)."}
    Objective:
      type: object
      additionalProperties: false
      description: One of these.
      properties:
        loss: &numbers {type: object, nullable: true, additionalProperties: {type: number}}
        reportedValues: {type: boolean, description: Maximise the sum of `values`. Needs `limits.value`.}
        quality: &curve {$ref: "#/components/schemas/Curve"}
        totalCost:
          type: boolean
          description: Lower the sum of everyone's crowd costs, within `tolerance`, in a network or a congestion game

    Form:
      type: object
      additionalProperties: false
      description: >-
        The organiser's wording for the player's page. It is public, and has no effect on the result. It comes back as
        it was sent, with no defaults filled in.
      properties:
        intro: {type: string, maxLength: 2000, description: It may have line breaks}
        style:
          type: string
          enum: [each, favourite, window]
          x-default: each
          description: How the page asks for values. `favourite` needs `axes`, and `window` exactly one axis. `each` by default.
        axes:
          type: array
          nullable: true
          minItems: 1
          maxItems: 2
          items: {$ref: "#/components/schemas/FormAxis"}
          description: >-
            The game's actions as a grid, in row-major order. They must number the options of the first axis, if there
            are two, times (the options of the last − `span` + 1).
        span:
          type: integer
          minimum: 1
          x-default: 1
          description: An action covers so many consecutive options of the last axis. 1 by default.
        end: {type: string, maxLength: 200, description: The label of the end of the last time slot}
        asksWait: {type: boolean, x-default: false, description: "With the style `window`, also ask what waiting costs"}
        sensitivityPerWeight:
          type: number
          minimum: 0
          exclusiveMinimum: true
          description: The page sends this times her `weight` as her `sensitivity`, and does not ask for it
        questions:
          type: object
          nullable: true
          additionalProperties: {$ref: "#/components/schemas/FormQuestion"}
          description: >-
            By question: `values`, `favourite`, `mind`, `secondFavourite`, `secondMind`, `arrival`, `departure`, `wait`,
            `weight`, `sensitivity`, `origin`, `destination` or `beliefs`
        earlierRuns: {$ref: "#/components/schemas/EarlierRuns"}
    FormAxis:
      type: object
      additionalProperties: false
      required: [name, options]
      properties:
        name: {type: string, maxLength: 200}
        options:
          type: array
          minItems: 1
          maxItems: 10000
          items: {type: string, minLength: 1, maxLength: 200}
          description: No two may be the same
        ordered: {type: boolean, x-default: false, description: "Whether the options have an order, as times do"}
    FormQuestion:
      type: object
      additionalProperties: false
      properties:
        text: {type: string, maxLength: 500}
        unit: {type: string, maxLength: 100}
    EarlierRuns:
      type: object
      additionalProperties: false
      description: What earlier sessions spent on the same people, as the organiser states it. The server cannot check it.
      required: [count, epsilon, delta]
      properties:
        count: {type: integer, minimum: 1}
        epsilon: {type: number, minimum: 0}
        delta: {type: number, minimum: 0}
        private: {type: boolean, x-default: true, description: False if any of them was not private. True by default.}

    Game:
      oneOf:
        - $ref: "#/components/schemas/CongestionGame"
        - $ref: "#/components/schemas/MarketGame"
        - $ref: "#/components/schemas/AnonymousGame"
        - $ref: "#/components/schemas/AggregativeGame"
        - $ref: "#/components/schemas/NetworkGame"
      discriminator:
        propertyName: kind
        mapping:
          congestion: "#/components/schemas/CongestionGame"
          market: "#/components/schemas/MarketGame"
          anonymous: "#/components/schemas/AnonymousGame"
          aggregative: "#/components/schemas/AggregativeGame"
          network: "#/components/schemas/NetworkGame"
    CongestionGame:
      type: object
      additionalProperties: false
      description: "Utility is value − sensitivity · Σ uses · cost(load), where load = background + Σ weight · uses."
      required: [kind, resources, actions]
      properties:
        kind: {type: string, enum: [congestion]}
        unit: &unit {type: string, description: What utilities are measured in}
        resources: {type: array, minItems: 1, items: {$ref: "#/components/schemas/Resource"}}
        actions: {type: array, minItems: 1, items: {$ref: "#/components/schemas/CongestionAction"}}
        limits: {$ref: "#/components/schemas/CongestionLimits"}
    Resource:
      type: object
      additionalProperties: false
      required: [name, cost]
      properties:
        name: &name {$ref: "#/components/schemas/Name"}
        cost: *curve
        background: {type: number, default: 0}
        capacity: &capacity
          type: number
          minimum: 0
          exclusiveMinimum: true
          description: >-
            The most that the load may be, with its background. `bestresponse` keeps it exactly. `tatonnement` keeps it by a
            toll, and in a congestion game needs `limits.value` for that. Other mechanisms refuse it.
    CongestionAction:
      type: object
      additionalProperties: false
      required: [name]
      properties: {name: *name, uses: *numbers}
    CongestionLimits:
      type: object
      additionalProperties: false
      properties:
        value: &range {$ref: "#/components/schemas/Range"}
        weight: *range
        sensitivity: *range
    NetworkGame:
      type: object
      additionalProperties: false
      description: A road network. A player's action is a route between two zones, and her utility is minus its cost.
      required: [kind, links]
      properties:
        kind: {type: string, enum: [network]}
        unit: *unit
        links: {type: array, minItems: 1, items: {$ref: "#/components/schemas/Link"}}
        nodes: {type: array, nullable: true, items: {$ref: "#/components/schemas/Node"}}
        zones: {type: array, nullable: true, minItems: 2, items: *name, description: The nodes where trips may start and end. All by default.}
        limits: {$ref: "#/components/schemas/NetworkLimits"}
    Link:
      type: object
      additionalProperties: false
      description: A one-way road. Its cost is never negative, and never falls as its load grows.
      required: [name, from, to, cost]
      properties:
        name: *name
        from: *name
        to: *name
        cost: *curve
        background: {type: number, minimum: 0, x-default: 0, description: The load when no player travels. 0 by default.}
        fixed: {type: number, minimum: 0, x-default: 0, description: A cost that is added to the curve's. 0 by default.}
        capacity: *capacity
    Node:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: *name
        x: {type: number, description: "For maps, with `y`: a longitude, or a distance east"}
        "y": {type: number, description: "For maps, with `x`: a latitude, or a distance north"}
        through: {type: boolean, x-default: true, description: False where a route may only start or end. True by default.}
    NetworkLimits:
      type: object
      additionalProperties: false
      properties:
        weight: *range
    MarketGame:
      type: object
      additionalProperties: false
      description: Actions are portfolios with one word for each security, such as `buy-hold` or `sell-buy`.
      required: [kind, securities, liquidity]
      properties:
        kind: {type: string, enum: [market]}
        unit: *unit
        securities: &names {type: array, minItems: 1, items: *name}
        liquidity: {type: number}
        pricing: {type: string, enum: [hinge, exponential], default: hinge}
        limits: {$ref: "#/components/schemas/MarketLimits"}
    MarketLimits:
      type: object
      additionalProperties: false
      properties: {value: *range}
    AnonymousGame:
      type: object
      additionalProperties: false
      description: Utility is value + Σ effect(share of seats on each action).
      required: [kind, actions]
      properties:
        kind: {type: string, enum: [anonymous]}
        unit: *unit
        actions: *names
        effects: &effects {$ref: "#/components/schemas/Effects"}
        limits: {$ref: "#/components/schemas/AnonymousLimits"}
    AnonymousLimits:
      type: object
      additionalProperties: false
      properties:
        value: *range
        slope: &slope {type: number, description: "Lets types send `effects`, and bounds the sum of one action's steepest slopes"}
    AggregativeGame:
      type: object
      additionalProperties: false
      description: Utility is value + Σ effect(mean influence over seats).
      required: [kind, dimensions, actions]
      properties:
        kind: {type: string, enum: [aggregative]}
        unit: *unit
        dimensions: *names
        summary: {type: string, enum: [max, norm], description: "One aggregator from the means. Effects are then keyed `summary`."}
        actions: {type: array, minItems: 1, items: {$ref: "#/components/schemas/AggregativeAction"}}
        effects: *effects
        limits: {$ref: "#/components/schemas/AggregativeLimits"}
    AggregativeAction:
      type: object
      additionalProperties: false
      required: [name]
      properties: {name: *name, influence: *numbers}
    AggregativeLimits:
      type: object
      additionalProperties: false
      properties: {value: *range, slope: *slope, influence: *range}
    Name: {type: string, minLength: 1, maxLength: 200, pattern: "^[^|]+$"}
    Range: {type: array, nullable: true, minItems: 2, maxItems: 2, items: {type: number}, description: "[low, high]"}
    Effects:
      type: object
      nullable: true
      description: By action, then by what affects it.
      additionalProperties: {type: object, additionalProperties: *curve}
    # One flat list, because typescript-fetch cannot compile a union inside a union. A number rules out a discriminator.
    Curve:
      oneOf:
        - {type: number, description: The slope of a line through the origin}
        - $ref: "#/components/schemas/LinearCurve"
        - $ref: "#/components/schemas/PointsCurve"
        - $ref: "#/components/schemas/BprCurve"
    LinearCurve:
      type: object
      additionalProperties: false
      required: [kind, slope]
      properties:
        kind: {type: string, enum: [linear]}
        intercept: {type: number, default: 0}
        slope: {type: number}
    PointsCurve:
      type: object
      additionalProperties: false
      description: Straight between points, and flat beyond them.
      required: [kind, points]
      properties:
        kind: {type: string, enum: [points]}
        points: {type: array, minItems: 1, items: {type: array, minItems: 2, maxItems: 2, items: {type: number}}}
    BprCurve:
      type: object
      additionalProperties: false
      description: free · (1 + b · (load / capacity) ^ power)
      required: [kind, free, capacity]
      properties:
        kind: {type: string, enum: [bpr]}
        free: {type: number}
        capacity: {type: number}
        b: {type: number, default: 0.15}
        power: {type: number, default: 4}

    # One object for all games: nothing in a type names its kind, so a client would read a union as its first member.
    # A class named Type would clash with java.lang.reflect.Type.
    PlayerType:
      type: object
      additionalProperties: false
      description: >-
        A player's private type. A game refuses the fields that belong to other kinds. In any of its maps, an entry
        that is null counts as left out.
      properties:
        values:
          type: object
          nullable: true
          description: By action, 0 where missing
          additionalProperties: &maybe {type: number, nullable: true}
        allowed: {type: array, nullable: true, minItems: 1, items: *name, description: The actions open to her. All by default.}
        weight: {type: number, x-default: 1, description: In a congestion game or a network. 1 by default.}
        sensitivity: {type: number, x-default: 1, description: In a congestion game. 1 by default.}
        beliefs:
          type: object
          nullable: true
          description: In a market, by security
          additionalProperties: {type: number, nullable: true, minimum: 0, maximum: 1}
        effects:
          type: object
          nullable: true
          description: In an anonymous or aggregative game, by action and then by what affects it
          additionalProperties: {type: object, nullable: true, additionalProperties: *curve}
        influence:
          type: object
          nullable: true
          description: In an aggregative game, by action and then by dimension
          additionalProperties: {type: object, nullable: true, additionalProperties: *maybe}
        origin: {type: string, description: "In a network, the zone where her trip starts"}
        destination: {type: string, description: "In a network, the zone where her trip ends"}
    FirstReport:
      type: object
      additionalProperties: false
      properties: &report
        type: {$ref: "#/components/schemas/PlayerType"}
        optOut: {type: boolean}
    Report:
      type: object
      additionalProperties: false
      description: Either `type`, or `optOut` set to true.
      properties:
        <<: *report
        seat: {type: integer, minimum: 0, description: With a batch's token}
    AdviceRequest:
      type: object
      additionalProperties: false
      required: [type]
      properties:
        type: {$ref: "#/components/schemas/PlayerType"}

    BatchLine:
      type: object
      additionalProperties: false
      description: One line of an NDJSON batch.
      properties:
        ref: {type: string, maxLength: 256, description: The sender's label. It need not be unique.}
        count: {type: integer, minimum: 1, default: 1, description: That many identical players}
        <<: *report
    InvitationRequest:
      type: object
      additionalProperties: false
      properties:
        count: {type: integer, minimum: 1, default: 1}
        seats: {type: integer, minimum: 1, default: 1, description: How many seats each code is good for}
    TrialRequest:
      type: object
      additionalProperties: false
      required: [session, players]
      properties:
        session: {$ref: "#/components/schemas/SessionBody"}
        players: {type: string, description: The text of a CSV or NDJSON batch}
    ImportRequest:
      type: object
      additionalProperties: false
      required: [files]
      properties:
        files: {type: array, minItems: 1, maxItems: 100, items: {$ref: "#/components/schemas/ImportFile"}}
        lengthUnit: {type: string, description: "The unit of GMNS lengths: m, km, ft or mi"}
        speedUnit: {type: string, description: "The unit of GMNS speeds: km/h, mph or m/s"}
        timeUnit: {type: string, default: min, description: "The unit of the files' free-flow times: s, min or h"}
        distanceCost: {type: number, minimum: 0, description: "Minutes of fixed cost for each unit of a link's length, in the files' own unit"}
        tollCost: {type: number, minimum: 0, description: Minutes of fixed cost for each unit of a link's toll}
        zones: {type: integer, minimum: 2, description: "Choose this many zones, if the network has none"}
        seats: {type: integer, minimum: 1, description: "By default one for each trip, or 10,000 with none"}
        charset: {type: string, description: "The files' encoding, if it is neither Unicode nor Windows-1252"}
    ImportFile:
      type: object
      additionalProperties: false
      required: [name, content]
      properties:
        name: {type: string, minLength: 1, maxLength: 200, description: "It says what the file is for, as `City_net.tntp` and `link.csv` do"}
        content: {type: string, description: "The file's bytes in base64. They may be gzipped."}

    Status: {type: string, enum: [open, solving, published, failed]}
    Session:
      type: object
      required: [id, status, plan, seats, mechanism, beta, tolerance, enrolment, keepFor, game]
      properties:
        id: {type: string}
        status: &status {$ref: "#/components/schemas/Status"}
        organiserToken: {type: string, description: At creation only}
        seatsTaken: {type: integer, description: For the organiser and the operator}
        failureReason: {type: string}
        plan: {$ref: "#/components/schemas/Plan"}
        <<: *sessionFields
    SessionPage:
      type: object
      required: [items, nextCursor]
      properties:
        nextCursor: {type: string, nullable: true}
        items:
          type: array
          items:
            type: object
            required: [id, name, status, mechanism, seats, seatsTaken, createdAt]
            properties:
              id: {type: string}
              name: {type: string, nullable: true}
              status: *status
              mechanism: {type: string}
              seats: {type: integer}
              seatsTaken: {type: integer}
              createdAt: {type: string, format: date-time}
    Closed:
      type: object
      required: [id, status]
      properties: {id: {type: string}, status: *status}
    Invitations:
      type: object
      required: [codes]
      properties: {codes: {type: array, items: {type: string}}}
    Receipt:
      type: object
      required: [seat]
      properties:
        seat: {type: integer}
        <<: &notPrivate
          private: {type: boolean, description: "Present, and false, when the session is not private"}
          warning: {type: string}
    Player:
      type: object
      required: [seat, token]
      properties:
        seat: {type: integer}
        token: {type: string}
        <<: *notPrivate
    OwnReport:
      type: object
      required: [seat]
      properties:
        seat: {type: integer}
        <<: [*report, *notPrivate]
    Batch:
      type: object
      description: A batch that was checked. Unless that was a dry run, it has `token` and `firstSeat`.
      required: [count, warnings]
      properties: &batchFields
        token: {type: string}
        firstSeat: {type: integer}
        count: {type: integer, description: Seats}
        warnings: {type: array, items: {type: string}, description: "What looks wrong in the batch, though it is valid"}
        <<: *notPrivate
    SeatedBatch:
      type: object
      required: [token, firstSeat, count, warnings]
      properties: *batchFields
    Suggestion:
      type: object
      required: [seat, action]
      properties:
        seat: {type: integer}
        action:
          type: string
          nullable: true
          description: Null after opting out or silence. In a network, the route's links in order, joined by `|`.
        route:
          type: array
          description: In a network, each link of the route with its ends, and its cost at the billboard's loads and tolls
          items: {$ref: "#/components/schemas/RouteStep"}
        regretBound:
          type: number
          nullable: true
          description: >-
            The most that this player can gain by switching to an action with room for her, at the certificate's confidence.
            Null with no action, and for a result that an earlier release stored.
        <<: *notPrivate
    Advice:
      type: object
      required: [action]
      properties:
        action: {type: string, description: "In a network, the route's links in order, joined by `|`"}

    RouteStep:
      type: object
      required: [link, from, to, cost]
      properties: {link: {type: string}, from: {type: string}, to: {type: string}, cost: {type: number}}
    Plan:
      type: object
      description: What the mechanism promises before anyone reports, in the game's unit. A bound is null where there is none.
      required: [private, epsilon, delta, regretBound, lossBound, incentiveBound, stakes, informative, paperRegretBound, parameters, warnings]
      properties:
        mechanism: {type: string}
        private: {type: boolean}
        epsilon: *maybe
        delta: *maybe
        regretBound: *maybe
        lossBound: *maybe
        incentiveBound: *maybe
        stakes: {type: number, description: "The most that the crowd can change one action's utility. In a network, an estimate."}
        informative: {type: boolean, description: Whether the regret bound is below the stakes at loads that a crowd might reach}
        paperRegretBound: *maybe
        regretPerStraySeat: {type: number, description: What to add to the bounds for each opted-out seat that does not act as assumed}
        budget:
          type: array
          description: The stages that share the budget
          items:
            type: object
            properties: {name: {type: string}, epsilon: {type: number}, delta: {type: number}, rho: *maybe}
        parameters: {type: object, additionalProperties: {type: number}}
        market:
          type: object
          properties:
            makerLossBound: {type: number}
            tradeOff:
              type: array
              description: The same market at other liquidities
              items:
                type: object
                properties: {liquidity: {type: number}, makerLossBound: {type: number}, regretBound: *maybe, incentiveBound: *maybe}
        maxReportBytes: {type: integer, description: The most memory that one type may take in this session}
        warnings: {type: array, items: {type: string}}
    Billboard:
      type: object
      description: >-
        For `npresl` and `summnash`, all after `private` is null. `bestresponse` gives the exact `aggregator`, a `radius` of 0,
        and the exact regret as its `certificate`.
      required: [mechanism, outcome, spent, aggregator, radius, certificate]
      properties:
        mechanism: {type: string}
        outcome: {type: string, enum: [solved, fallback]}
        private: {type: boolean}
        spent: {type: object, nullable: true, properties: {epsilon: {type: number}, delta: {type: number}}}
        aggregator: {type: object, nullable: true, additionalProperties: {type: number}, description: With noise where the mechanism is private}
        radius: {type: object, nullable: true, additionalProperties: {type: number}}
        certificate:
          type: object
          nullable: true
          properties:
            regretBound: {type: number}
            confidence: {type: number}
            mostPlayers:
              type: object
              description: At least about this share of the players have a bound of their own that is no higher than this one
              properties:
                share: {type: number}
                regretBound: {type: number}
                slack: {type: number, description: How many players short of that share it may fall}
        signal:
          type: object
          nullable: true
          description: >-
            All that a player needs, with her own type and seat, to recompute the distribution of her suggestion.
            It is left out only for `signal=false`.
          # Stands for `required`, for every caller who does not send that parameter.
          x-left-out-by: signal
          properties: {version: {type: integer}}
        prices: {type: object, nullable: true, additionalProperties: {type: number}, description: For a market}
        makerLossBound: *maybe
        tolls:
          type: object
          nullable: true
          additionalProperties: {type: number}
          description: For each resource or link with a capacity, what is added to its cost. Every regret bound counts it.
        overCapacity:
          type: array
          nullable: true
          items: {type: string}
          description: Where there are capacities, the resources or links whose published load is over theirs
    ImportedNetwork:
      type: object
      required: [format, session, players, links, nodes, zones, trips, seats, assumed, leftOut, warnings]
      properties:
        format: {type: string, description: TNTP or GMNS}
        session: {$ref: "#/components/schemas/SessionBody"}
        players: {type: string, nullable: true, description: The text of an NDJSON batch. Null if the files have no trips.}
        links: {type: integer}
        nodes: {type: integer}
        zones: {type: integer}
        trips: {type: integer}
        seats: {type: integer}
        assumed: {type: array, items: {type: string}}
        leftOut: {type: array, items: {type: string}}
        warnings: {type: array, items: {type: string}}
    Trial:
      type: object
      description: What truly happens to one crowd, in the game's unit. It is exact, and so not private.
      required: [mechanism, outcome, unit, seats, seatsTaken, optedOut, plannedRegret, certifiedRegret, mediated, unmediated, warnings]
      properties:
        mechanism: {type: string}
        outcome: {type: string, enum: [solved, fallback]}
        unit: {type: string, nullable: true}
        seats: {type: integer}
        seatsTaken: {type: integer}
        optedOut: {type: integer}
        plannedRegret: {type: number, nullable: true, description: The plan's `regretBound`}
        certifiedRegret: {type: number, nullable: true, description: The certificate's `regretBound`}
        mostPlayers:
          type: object
          description: As on the billboard's certificate
          properties: {share: {type: number}, regretBound: {type: number}, slack: {type: number}}
        tolls: {type: object, nullable: true, additionalProperties: {type: number}, description: As on the billboard}
        overCapacity: {type: array, nullable: true, items: {type: string}, description: As on the billboard}
        mediated: &outcome {$ref: "#/components/schemas/TrialOutcome"}
        unmediated: *outcome
        equilibrium: *outcome
        warnings: {type: array, items: {type: string}, description: "What looks wrong in the players, though they are valid"}
    TrialOutcome:
      type: object
      description: >-
        `mediated` has everyone follow her suggestion, and `unmediated` do what would be best if nobody else played.
        `equilibrium` is where selfish players would settle. It is there for a network, and where capacities or an
        objective steer the prices.
      required: [maxRegret, meanRegret, loss, quality, aggregator, actions]
      properties:
        maxRegret: {type: number, description: The most that a player gains by switching on her own}
        meanRegret: {type: number}
        meanUtility:
          type: number
          description: The mean utility of the players who reported, with crowding and without tolls. Higher is better.
        meanCost: {type: number, description: "What crowding costs a player on average, in a congestion game or a network"}
        fullest: {type: number, description: "Where there are capacities, the highest load as a share of its own"}
        loss:
          type: number
          nullable: true
          description: The objective's total loss, or under `reportedValues` minus the sum of the values. Lower is better.
        quality: {type: number, nullable: true, description: Under a `quality` objective. Higher is better.}
        aggregator: {type: object, additionalProperties: {type: number}, description: The exact loads by name}
        actions:
          type: object
          additionalProperties: {type: integer}
          description: How many seats play each action, without those that none plays. Empty in a network.
    Problem:
      type: object
      required: [title, status, code, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: Stable. docs/api.md lists every code.}
        detail: {type: string}
        field: {type: string}
        line: {type: integer}
