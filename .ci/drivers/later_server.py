"""Stands in for a later release: passes requests to a server, and adds a field to every object in its JSON replies.

    python3 later_server.py PORT SERVER_PORT
"""

import http.client
import http.server
import json
import sys

# These are keyed by the game's own names, or are opaque, so they have no fields to gain. A curve inside one has.
MAPS = {"aggregator", "beliefs", "effects", "influence", "loss", "parameters", "prices", "questions", "radius", "tolls", "signal", "uses", "values"}
# Headers of one hop, and the one that would have the reply gzipped.
NOT_PASSED = {"accept-encoding", "connection", "content-length", "http2-settings", "keep-alive", "transfer-encoding", "upgrade"}


def grown(value, in_map=False):
    if isinstance(value, list):
        return [grown(item, in_map) for item in value]
    if not isinstance(value, dict):
        return value
    if in_map and "kind" not in value:
        return {name: grown(entry, True) for name, entry in value.items()}
    return {"addedLater": {"list": [1, "two"]}} | {name: grown(field, name in MAPS) for name, field in value.items()}


def passed(headers):
    return {name: value for name, value in headers.items() if name.lower() not in NOT_PASSED}


class Relay(http.server.BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def relay(self):
        server = http.client.HTTPConnection("127.0.0.1", int(sys.argv[2]))
        server.request(self.command, self.path, self.rfile.read(int(self.headers.get("Content-Length", 0))), passed(self.headers))
        reply = server.getresponse()
        body = reply.read()
        server.close()
        if body and reply.headers.get_content_type() in ("application/json", "application/problem+json"):
            body = json.dumps(grown(json.loads(body))).encode()
        self.send_response_only(reply.status)
        for name, value in (passed(reply.headers) | {"Content-Length": len(body)}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    do_GET = do_POST = do_DELETE = relay


http.server.ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1])), Relay).serve_forever()
