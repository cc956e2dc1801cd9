"""The festival's game and its visitors: eight gates along one fence, each open at six times."""
import json

# The visitors that each gate passes in half an hour before its queue grows quickly.
GATES = {"A": 350, "B": 450, "C": 700, "D": 700, "E": 550, "F": 550, "G": 450, "H": 350}
TIMES = ["15:00", "15:30", "16:00", "16:30", "17:00", "17:30"]
QUIET_GATE = "C"
ENTRIES = [(gate, time) for gate in GATES for time in TIMES]


def visitor(draw):
    """A value is minus the minutes that she loses by walking along the fence, and by coming early or late."""
    place, pace = draw.around(3, 1.8, 0, 7), draw.around(3, 0.7, 1.5, 5)
    wanted, minds = draw.around(2.8, 1.2, 0, 5), draw.around(7, 2, 2, 12)
    return {
        "values": {
            f"{gate} {time}": -round(pace * abs(list(GATES).index(gate) - place) + minds * abs(TIMES.index(time) - wanted))
            for gate, time in ENTRIES
        }
    }


def session():
    def listed(items):
        return ",\n      ".join(json.dumps(item) for item in items)

    names = {f"{gate} {time}": gate for gate, time in ENTRIES}
    resources = ({"name": name, "cost": {"kind": "bpr", "free": 3, "capacity": GATES[gate], "b": 1, "power": 3}} for name, gate in names.items())
    actions = ({"name": name, "uses": {name: 1}} for name in names)
    loss = {name: 1 for name, gate in names.items() if gate == QUIET_GATE}
    return f"""{{
  "name": "Festival gates",
  "seats": 20000,
  "mechanism": "tatonnement",
  "privacy": {{"epsilon": 1}},
  "objective": {json.dumps({"loss": loss})},
  "tolerance": 4,
  "form": {{
    "style": "favourite",
    "axes": [
      {listed([{"name": "gate", "options": list(GATES), "ordered": True}, {"name": "time", "options": TIMES, "ordered": True}])}
    ],
    "intro": "Say where and when you would like to come in. You will be given a gate and a time with a short queue.",
    "questions": {{
      "mind": {{"text": "How much would you mind walking on to the next gate?"}},
      "secondMind": {{"text": "How much would you mind coming one time slot earlier or later?"}}
    }}
  }},
  "game": {{
    "kind": "congestion",
    "unit": "minutes",
    "resources": [
      {listed(resources)}
    ],
    "actions": [
      {listed(actions)}
    ]
  }}
}}
"""
