#!/usr/bin/env python3
"""Writes every example's players, and the town's and the festival's sessions, the same each time.

Nobody here is real. In a large crowd a row stands for a group of like players, which keeps the files
small. Each file leaves a few seats free for players who join by hand.
"""
import argparse
import csv
import json
import pathlib
import random
import sys

import festival
import town

HERE = pathlib.Path(__file__).resolve().parent
STARTS = [f"{hour % 24:02}:00" for hour in range(18, 29)]
BOTHER = {"Monday": 14, "Tuesday": 6, "Wednesday": 5, "Thursday": 7, "Friday": 18}
DAY_PAIRS = [("Monday", "Tuesday"), ("Monday", "Wednesday"), ("Tuesday", "Wednesday"), ("Tuesday", "Thursday"),
             ("Wednesday", "Thursday"), ("Wednesday", "Friday"), ("Thursday", "Friday")]
SITTINGS = ["11:45", "12:15", "12:45", "13:15", "13:45", "14:15"]
BLOCKS = [f"{hour % 24:02}h" for hour in range(17, 31, 2)]


class Draws(random.Random):
    def around(self, mean, spread, low, high, digits=1):
        """Roughly normal, and built on random() alone, whose stream is the same in every Python."""
        deviation = 2 * (self.random() + self.random() + self.random() - 1.5)
        return round(min(high, max(low, mean + spread * deviation)), digits) + 0.0

    def pick(self, choices):
        return choices[int(self.random() * len(choices))]


def commute(draw):
    """A value is minus the minutes that the trip takes her when nobody else travels."""
    minutes = {"car": draw.around(20, 5, 5, 120), "train": draw.around(32, 6, 5, 120), "bike": draw.around(48, 12, 5, 120)}
    player = {"values": {mode: -time for mode, time in minutes.items()}}
    if draw.random() < 0.15:
        player["allowed"] = ["train", "bike"]
    return player


def charging(draw):
    """A charger's kilowatts are both the load that it adds and what its owner pays for."""
    kilowatts = draw.pick([3.7, 3.7, 7.4, 7.4, 11])
    first, last = draw.pick([0, 0, 0, 1, 1, 2, 3, 4]), draw.pick([6, 8, 9, 10, 10])
    impatience = draw.around(0.03, 0.015, 0.005, 0.1, 3)
    window = STARTS[first : last + 1]
    values = {start: round(-impatience * waited, 2) + 0.0 for waited, start in enumerate(window)}
    return {"weight": kilowatts, "sensitivity": kilowatts, "allowed": window, "values": values}


def market(draw):
    return {"beliefs": {"rain": draw.around(0.7, 0.12, 0, 1, 2), "frost": draw.around(0.25, 0.1, 0, 1, 2)}}


def standard(draw):
    """A value is minus the cost of adopting that format."""
    return {"values": {"open": -draw.around(55, 18, 1, 150), "proprietary": -draw.around(45, 18, 1, 150)}}


def irrigation(draw):
    crop, thirst, size = draw.around(260, 70, 60, 500, 0), draw.around(1, 0.2, 0.5, 1.5), draw.pick([0.5, 1, 1.5])
    return {
        "values": {"pump": crop, "drill": round(crop * draw.around(0.7, 0.1, 0.4, 1, 2)), "fallow": 50},
        "effects": {"pump": {"river": round(-400 * thirst)}, "drill": {"aquifer": round(-300 * thirst)}},
        "influence": {"pump": {"river": size}, "drill": {"aquifer": size}},
    }


def beach(draw):
    return {"values": {"go": draw.around(7, 1.5, 0, 10), "stay": draw.around(3, 1.5, 0, 10)}}


def backups(draw):
    return {"values": {"north": draw.around(50, 20, 0, 120), "south": draw.around(45, 20, 0, 120)}}


def heat_network(draw):
    return {"values": {"join": -draw.around(220, 80, 20, 600, 0)}}


def canteen(draw):
    return {"values": {"noon": draw.around(20, 4, 0, 30), "one o'clock": draw.around(16, 4, 0, 30), "packed lunch": draw.around(6, 3, 0, 30)}}


def car_park(draw):
    return {"values": {"drive": -draw.around(18, 5, 3, 90), "bus": -draw.around(30, 7, 3, 90)}}


def office_days(draw):
    """Each day costs her some minutes of bother, and Mondays and Fridays the most."""
    bother = {day: draw.around(mean, 4, 0, 30, 0) for day, mean in BOTHER.items()}
    return {"values": {f"{one} and {other}": 0 - bother[one] - bother[other] for one, other in DAY_PAIRS}}


def sittings(draw):
    """Each sitting before or after the one that she wants costs her some minutes of bother, and a later one more."""
    wanted = draw.pick([0, 1, 1, 1, 1, 2, 2, 2, 3, 4])
    early, late = draw.around(8, 3, 2, 18), draw.around(11, 4, 2, 18)
    return {"values": {time: 0 - round(max(early * (wanted - k), late * (k - wanted)), 1) for k, time in enumerate(SITTINGS)}}


def co_op(draw, arrivals=(0, 0, 0, 0, 1, 1, 1, 2, 2, 3)):
    """A car charges for one block of two hours. Each block that it waits costs its owner some cents of worry."""
    kilowatts, worry = draw.pick([4, 4, 7, 7, 7, 11]), int(draw.around(14, 7, 1, 33, 0))
    window = BLOCKS[draw.pick(arrivals) : draw.pick([5, 6, 7, 7])]
    values = {block: -worry * waited for waited, block in enumerate(window)}
    return {"weight": kilowatts, "sensitivity": 2 * kilowatts, "allowed": window, "values": values}


def co_op_late(draw):
    """The same cars, on a night when each comes home one block later."""
    return co_op(draw, arrivals=(1, 1, 1, 1, 2, 2, 2, 3, 3, 4))


# name: (a player's type, rows, seats in each row)
CROWDS = {
    "commute": (commute, 398, 50),
    "charging": (charging, 199, 100),
    "market": (market, 398, 50),
    "standard": (standard, 398, 50),
    "irrigation": (irrigation, 199, 250),
    "beach": (beach, 398, 50),
    "backups": (backups, 398, 50),
    "heat-network": (heat_network, 398, 50),
    "canteen": (canteen, 295, 1),
    "car-park": (car_park, 195, 1),
    "office-days": (office_days, 115, 1),
    "town": (town.trip, 398, 75),
    "sittings": (sittings, 295, 1),
    "co-op": (co_op, 1990, 1),
    "co-op-late": (co_op_late, 1990, 1),
    "festival": (festival.visitor, 398, 50),
}
SECOND_CROWDS = {"co-op": "next-night.csv", "festival": "next-day.csv"}
# So many separate rows make a small file only without a ref.
UNLABELLED = {"co-op", "co-op-late"}


def lines_of(name, day=0, players=None):
    """Each day has other people, with tastes of the same kind. A number of players gives each a row of her own."""
    type_of, rows, count = CROWDS[name]
    if players is not None:
        rows, count = players, 1
    draw = Draws(sum(name.encode()) + 10_000 * day)
    for row in range(1, rows + 1):
        line = {"ref": f"group-{row}", "count": count} if count > 1 else {"ref": f"person-{row}"}
        if name in UNLABELLED:
            line = {}
        yield {**line, "optOut": True} if row % 150 == 0 else {**line, "type": type_of(draw)}


def cells_of(line):
    cells = {key: value for key, value in line.items() if key in ("ref", "count")}
    cells["optOut"] = "true" if line.get("optOut") else ""
    for field, value in line.get("type", {}).items():
        if isinstance(value, dict):
            cells.update({f"{field}.{name}": number for name, number in value.items()})
        else:
            cells[field] = "|".join(value) if field == "allowed" else value
    return cells


def write_csv(lines, out):
    rows = [cells_of(line) for line in lines]
    widest_first = sorted(rows, key=len, reverse=True)
    writer = csv.DictWriter(out, list(dict.fromkeys(key for row in widest_first for key in row)), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)


def write(lines, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(path, "w", newline="", encoding="utf-8") as out:
        if path.suffix == ".ndjson":
            out.writelines(json.dumps(line) + "\n" for line in lines)
        else:
            write_csv(lines, out)


def write_examples(folder):
    for example in json.loads((HERE / "index.json").read_text(encoding="utf-8")):
        write(lines_of(example["name"]), folder / example["name"] / example["players"])
    for name, file in SECOND_CROWDS.items():
        write(lines_of(name, day=1), folder / name / file)
    for name, module in {"town": town, "festival": festival}.items():
        (folder / name / "session.json").write_bytes(module.session().encode())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=pathlib.Path, default=HERE, help="where to write (default: beside this script)")
    parser.add_argument("--crowd", choices=CROWDS, metavar="NAME", help="write nothing, and print this crowd as NDJSON")
    parser.add_argument("--day", type=int, default=0, help="with --crowd: 0 is the example's own crowd, and 1 its second")
    parser.add_argument("--players", type=int, help="with --crowd: this many separate players")
    args = parser.parse_args()
    if args.crowd:
        sys.stdout.writelines(json.dumps(line) + "\n" for line in lines_of(args.crowd, args.day, args.players))
    else:
        write_examples(args.folder)
