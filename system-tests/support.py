"""Runs the product as a user does, and reads what it wrote with DuckDB."""

import os
import subprocess
import time
from pathlib import Path

import duckdb

CHECKOUT = Path(__file__).resolve().parent.parent
LAUNCHER = CHECKOUT / "bundlerank"
PATIENCE = 400


def command(program, words, *more):
    return [str(program), *words.split(), *map(str, more)]


def run(program, words, *more, code=0, env=None, **options):
    arguments = command(program, words, *more)
    environment = os.environ | (env or {})
    result = subprocess.run(arguments, capture_output=True, text=True, timeout=PATIENCE, env=environment, **options)
    assert result.returncode == code, result.stdout[-3000:] + result.stderr[-6000:]
    return result


def bundlerank(words, *more, **options):
    return run(LAUNCHER, words, *more, **options)


def rows(folder, table):
    return duckdb.execute("FROM read_parquet(?) ORDER BY ALL", [f"{folder}/{table}/**/*.parquet"]).fetchall()


def wait_for(condition, process=None):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "the awaited moment never came"
        assert process is None or process.poll() is None, "the process ended before the awaited moment"
        time.sleep(0.002)
