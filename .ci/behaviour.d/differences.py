"""What counts as a difference between two outcomes of a command. Each check yields (aspect, detail)."""
import csv
import difflib
import io
import json
import re
from dataclasses import dataclass
from decimal import Decimal

# Keys that depend on which of several right answers was found.
INCIDENTAL = re.compile(r".*_exact$|\.(proof|notes|warnings|steps|moves|leftover)\.")


@dataclass
class Outcome:
    status: int
    out: str
    err: str


def in_bytes(old, new):
    """The strict check. It overlooks only the time that `batch` reports."""
    if old.status != new.status:
        yield "status", f"{old.status} became {new.status}"
    for stream in ("out", "err"):
        before, after = (re.sub(r'"seconds": ?[\d.eE-]+', "", getattr(each, stream)) for each in (old, new))
        if before != after:
            lines = difflib.unified_diff(before.splitlines(True), after.splitlines(True), n=0)
            yield stream, "".join("\n    " + line.rstrip("\n")[:200] for line in list(lines)[2:9])


def in_behaviour(command, old, new):
    """The check of what a user of the old release may rely on."""
    if old.status != new.status:
        yield "status", f"{old.status} became {new.status}: {new.err or old.err}".strip()
    elif command.verb == "batch" and "--help" not in command.flags:
        for before, after in zip(old.out.splitlines(), new.out.splitlines(), strict=True):
            yield from in_results(command, before, after)
    elif old.status == 0 and command.format() == "json":
        yield from in_results(command, old.out, new.out)
    elif old.status == 0 and command.format() == "csv":
        yield from in_tables(old.out, new.out)


def in_results(command, old_text, new_text):
    old, new = (json.loads(text, parse_float=Decimal) for text in (old_text, new_text))
    if lost := {key for key in keys(old) - keys(new) if not INCIDENTAL.match(key)}:
        yield "keys", f"lost {sorted(lost)}"
    if (old.get("unit"), jobs(old)) != (new.get("unit"), jobs(new)):
        changed = sorted(set(jobs(old)) ^ set(jobs(new)), key=str)[:4]
        yield "jobs", f"{len(jobs(old))} in {old.get('unit')} became {len(jobs(new))} in {new.get('unit')}: {changed}"
        return
    sign = -1 if command.verb == "cover" or old.get("objective") == "max-min" else 1
    # Within a tolerance any value will do, and the number of moves is what is made small.
    if "value_fresh" in old and "value_fresh" in new:
        if len(new["moves"]) > len(old["moves"]):
            yield "value", f"{len(old['moves'])} moves became {len(new['moves'])}"
        measure = "value_fresh"
    else:
        measure = "ratio" if command.verb == "chores" else "value"
    if measure in old and measure in new and sign * new[measure] > sign * old[measure]:
        yield "value", f"{measure} {old[measure]} became {new[measure]}"
    if "bound" in old and "bound" in new and sign * new["bound"] > sign * old["value"]:
        yield "bound", f"the bound {new['bound']} is beaten by the old value {old['value']}"


def keys(node, path=""):
    if isinstance(node, dict):
        return {found for key, value in node.items() for found in {f"{path}.{key}"} | keys(value, f"{path}.{key}")}
    if isinstance(node, list):
        return {found for value in node for found in keys(value, path)}
    return set()


def jobs(result):
    if "agents" in result:
        return sorted(chore for agent in result["agents"] for chore in agent["chores"])
    if "assignment" in result:
        return list(range(len(result["assignment"])))
    placed = [job for each in result.get("machines", result.get("bins", [])) for job in each["jobs"]]
    return sorted((job["index"], job["name"], job["size"]) for job in placed + result.get("leftover", []))


def in_tables(old_text, new_text):
    old, new = (csv.DictReader(io.StringIO(text)) for text in (old_text, new_text))
    if new.fieldnames[:len(old.fieldnames)] != old.fieldnames:
        yield "keys", f"the columns {old.fieldnames} became {new.fieldnames}"
        return
    before, after = (sorted((row["index"], row["name"], row.get("size")) for row in rows) for rows in (old, new))
    if before != after:
        yield "jobs", f"the rows differ: {sorted(set(before) ^ set(after))[:4]}"
