"""Sums up several runs of `simulate --json`, read from standard input. The manual's tables come from it.

    for seed in 1 2 3 4 5; do
      java -jar target/weak-mediator.jar simulate SESSION PLAYERS --seed $seed --json
    done | python3 examples/medians.py
"""

import json
import statistics
import sys

CROWDS = ("unmediated", "equilibrium", "mediated", "secondCrowd")
FIGURES = ("maxRegret", "meanRegret", "meanUtility", "meanCost", "loss", "flowDistance")


def read_runs(text):
    decoder = json.JSONDecoder()
    while text := text.lstrip():
        run, end = decoder.raw_decode(text)
        if "mediated" not in run:
            sys.exit(f"Not a result of simulate: {run.get('detail', 'it has no mediated crowd')}")
        yield run
        text = text[end:]


def show(name, numbers):
    if None not in numbers:
        print(f"{name:<28}{statistics.median(numbers):>12.5g}{min(numbers):>12.5g}{max(numbers):>12.5g}")


def main():
    runs = list(read_runs(sys.stdin.read()))
    if not runs:
        sys.exit(__doc__)
    print(f"{f'{len(runs)} runs':<28}{'median':>12}{'lowest':>12}{'highest':>12}")
    show("plannedRegret", [run.get("plannedRegret") for run in runs])
    show("certifiedRegret", [run.get("certifiedRegret") for run in runs])
    show("mostPlayers", [(run.get("mostPlayers") or {}).get("regretBound") for run in runs])
    show("highest toll", [max((run.get("tolls") or {}).values(), default=None) for run in runs])
    for name in CROWDS:
        crowds = [run.get(name) for run in runs]
        if None in crowds:
            continue
        for figure in FIGURES:
            show(f"{name} {figure}", [crowd.get(figure) for crowd in crowds])
        show(f"{name} highest load", [max(crowd["aggregator"].values()) for crowd in crowds])
        show(f"{name} lowest load", [min(crowd["aggregator"].values()) for crowd in crowds])
        if crowds[0].get("fullest") is not None:
            kept = sum(crowd["fullest"] <= 1 for crowd in crowds)
            print(f"{name} kept every capacity in {kept} of {len(runs)} runs")


if __name__ == "__main__":
    main()
