"""The made-up town of Withyford: its road network and its morning trips. generate.py writes them out.

A river runs from west to east, between the second and third rows of places. Two narrow bridges cross it in town,
and a fast ring road crosses it twice more, a long way round.
"""
import json
import math

# name: (kilometres east, kilometres north, homes, jobs). Homes and jobs are relative sizes.
PLACES = {
    "Larkhill": (-3.1, 2.3, 6, 1), "Highfold": (-1.1, 2.7, 7, 1), "College": (1.0, 2.6, 2, 6), "Rookwood": (3.0, 2.2, 6, 1),
    "Osier End": (-3.5, 0.7, 4, 1), "Market Cross": (-1.2, 1.0, 1, 10), "Station": (1.2, 0.8, 1, 8), "Tanners Yard": (3.4, 0.9, 2, 3),
    "Millside": (-3.3, -1.1, 5, 1), "Bridgefoot": (-1.0, -0.8, 5, 2), "Hospital": (1.3, -1.0, 1, 6), "Wharf": (3.5, -0.8, 1, 5),
    "Fernlea": (-2.8, -2.6, 8, 1), "Southmead": (-0.9, -2.5, 9, 1), "Orchards": (1.1, -2.8, 8, 1), "Brickfields": (3.0, -2.4, 5, 2),
}
# The ring road's junctions, where no trip starts or ends.
JUNCTIONS = {
    "North Gate": (0.0, 4.0), "Quarry Turn": (3.7, 3.3), "Heron Corner": (5.1, 1.0), "Sluice Corner": (5.1, -1.1),
    "Kiln Turn": (3.7, -3.5), "South Gate": (0.0, -4.1), "Gorse Turn": (-3.6, -3.6), "Weir Corner": (-5.0, -1.2),
    "Reed Corner": (-5.1, 0.9), "Beacon Turn": (-3.7, 3.3),
}
# Each class of road: (kilometres an hour, cars an hour in each direction)
LANE, MAIN, BRIDGE, RING = (30, 1500), (40, 2600), (30, 1900), (80, 7000)
# Each street is two-way: (name, class, the nodes along it)
STREETS = [
    ("Ridge Way", LANE, ["Larkhill", "Highfold", "College", "Rookwood"]),
    ("High Street", MAIN, ["Osier End", "Market Cross", "Station", "Tanners Yard"]),
    ("Water Lane", LANE, ["Millside", "Bridgefoot", "Hospital", "Wharf"]),
    ("Meadow Road", LANE, ["Fernlea", "Southmead", "Orchards", "Brickfields"]),
    ("Lark Rise", LANE, ["Beacon Turn", "Larkhill", "Osier End"]),
    ("Castle Street", MAIN, ["North Gate", "Highfold", "Market Cross"]),
    ("College Road", MAIN, ["North Gate", "College", "Station"]),
    ("Rook Lane", LANE, ["Quarry Turn", "Rookwood", "Tanners Yard"]),
    ("Mill Lane", LANE, ["Gorse Turn", "Fernlea", "Millside"]),
    ("Drovers Road", MAIN, ["South Gate", "Southmead", "Bridgefoot"]),
    ("Pippin Road", MAIN, ["South Gate", "Orchards", "Hospital"]),
    ("Kiln Lane", LANE, ["Kiln Turn", "Brickfields", "Wharf"]),
    ("Reed Road", MAIN, ["Reed Corner", "Osier End"]),
    ("Heron Road", MAIN, ["Heron Corner", "Tanners Yard"]),
    ("Weir Road", MAIN, ["Weir Corner", "Millside"]),
    ("Sluice Road", MAIN, ["Sluice Corner", "Wharf"]),
    ("Old Bridge", BRIDGE, ["Bridgefoot", "Market Cross"]),
    ("Iron Bridge", BRIDGE, ["Hospital", "Station"]),
    ("Ring Road", RING, [*JUNCTIONS, "North Gate"]),
]
POSITIONS = {name: spot[:2] for name, spot in {**PLACES, **JUNCTIONS}.items()}
SETTINGS = {"name": "Withyford rush hour", "seats": 30000, "mechanism": "tatonnement", "privacy": {"epsilon": 1},
            "objective": {"totalCost": True}, "tolerance": 2}


def links():
    """Two links for each stretch of a street. They are named by the street and a number, as `import` names them."""
    for street, (speed, capacity), nodes in STREETS:
        ends = [pair for one, other in zip(nodes, nodes[1:]) for pair in [(one, other), (other, one)]]
        for number, (start, end) in enumerate(ends, 1):
            minutes = round(60 * math.dist(POSITIONS[start], POSITIONS[end]) / speed, 1)
            yield {"name": f"{street} ({number})", "from": start, "to": end, "cost": {"kind": "bpr", "free": minutes, "capacity": capacity}}


def session():
    """The session's JSON text, with a line for each link and each node."""
    def listed(items):
        return "[\n" + ",\n".join(f"      {json.dumps(item)}" for item in items) + "\n    ]"

    nodes = [{"name": name, "x": x, "y": y} for name, (x, y) in POSITIONS.items()]
    settings = "".join(f'  "{key}": {json.dumps(value)},\n' for key, value in SETTINGS.items())
    return (f'{{\n{settings}  "game": {{\n    "kind": "network",\n    "unit": "minutes",\n    "zones": {json.dumps(list(PLACES))},\n'
            f'    "nodes": {listed(nodes)},\n    "links": {listed(links())}\n  }}\n}}\n')


def trip(draw):
    """From a home to a job somewhere else. Most homes are south of the river, and most jobs north of it."""
    origin = draw.pick([name for name, (_, _, homes, _) in PLACES.items() for _ in range(homes)])
    destination = draw.pick([name for name, (_, _, _, jobs) in PLACES.items() for _ in range(jobs) if name != origin])
    return {"origin": origin, "destination": destination}
