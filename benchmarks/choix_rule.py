"""Ranks a long CSV file of strict rankings with the choix package, and prints the papers, best first."""

import csv
import sys
from collections import defaultdict
from pathlib import Path

import choix


def main(method: str, rankings: Path) -> None:
    numbers: dict[str, int] = {}
    bundles: defaultdict[str, list[int]] = defaultdict(list)
    with rankings.open(encoding="utf-8-sig") as text:
        for row in sorted(csv.DictReader(text), key=lambda row: int(row["position"])):
            bundles[row["grader"]].append(numbers.setdefault(row["paper"], len(numbers)))
    strengths = getattr(choix, method)(len(numbers), list(bundles.values()), alpha=1, tol=1e-4)
    print("rank,paper")
    for rank, paper in enumerate(sorted(numbers, key=lambda paper: -strengths[numbers[paper]]), 1):
        print(f"{rank},{paper}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
