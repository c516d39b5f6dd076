#!/usr/bin/env python3
"""Runs the seeded commands on two builds, in one JVM for each, and prints where they differ."""
import argparse
import fnmatch
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.dont_write_bytecode = True

import differences
from commands import every_command

HERE = Path(__file__).resolve().parent
JDK = os.path.join(os.environ["JAVA_HOME"], "bin", "") if os.environ.get("JAVA_HOME") else ""


class Build:
    """One build's JVM, working in a folder of its own."""

    def __init__(self, class_path, folder, commands):
        self.folder = folder
        folder.mkdir()
        for command in commands:
            for name, content in command.files.items():
                (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        subprocess.run([JDK + "javac", "-J-XX:TieredStopAtLevel=1", "-proc:none", "-cp", class_path, "-d", folder,
                        HERE / "Replay.java"], check=True)
        self.jvm = subprocess.Popen([JDK + "java", "-XX:+UseSerialGC", "-cp", f".:{class_path}", "io.multifit.cli.Replay"],
                                    cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def run(self, id, arguments):
        print(id, *arguments, sep="\t", file=self.jvm.stdin, flush=True)
        if self.jvm.stdout.readline().strip() != id:
            sys.exit(f"the JVM ended during {id}")
        status, out, err = (self.read(f"{id}.{part}") for part in ("status", "out", "err"))
        if "-o" in arguments and status == "0":
            out += self.read(arguments[arguments.index("-o") + 1])
        return differences.Outcome(int(status), out, err)

    def read(self, name):
        return (self.folder / name).read_bytes().decode()

    def verify(self, command, result):
        (self.folder / f"{command.id}.saved").write_text(result, encoding="utf-8")
        return self.run(f"{command.id}.verify", ["verify", *command.source, f"{command.id}.saved"])

    def close(self):
        self.jvm.stdin.close()
        self.jvm.wait()


def compare(commands, old, new, strict):
    """Yields (command, aspect, detail) for each difference."""
    with ThreadPoolExecutor() as pool:
        outcomes = list(pool.map(lambda build: [build.run(each.id, each.arguments()) for each in commands], (old, new)))
    for command, before, after in zip(commands, *outcomes):
        found = list(differences.in_bytes(before, after) if strict else differences.in_behaviour(command, before, after))
        if command.is_verifiable() and before.status == 0:
            verdict = new.verify(command, before.out)
            if strict:
                found += differences.in_bytes(old.verify(command, before.out), verdict)
            elif verdict.status != 0:
                found.append(("saved", (verdict.out + verdict.err).strip()))
        if command.is_verifiable() and after.status == 0 and not strict:
            verdict = new.verify(command, after.out)
            if verdict.status != 0:
                found.append(("own", (verdict.out + verdict.err).strip()))
        for aspect, detail in found:
            yield command, aspect, detail


def corrections():
    """The intended differences, as (pattern of ids, aspects)."""
    rows = [line.split(None, 2) for line in (HERE / "corrections.txt").read_text().splitlines()
            if line.strip() and not line.startswith("#")]
    return [(pattern, aspects) for pattern, aspects, _reason in rows]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--strict", action="store_true", help="compare every byte")
    parser.add_argument("old", help="the old build's class path")
    parser.add_argument("new", help="the new build's class path")
    parser.add_argument("words", nargs="*", help="run only the commands whose id holds one of these")
    given = parser.parse_args()
    commands = [each for each in every_command() if any(word in each.id for word in given.words or [""])]
    if not commands:
        sys.exit("no command has such an id")
    intended = [] if given.strict else corrections()
    unused = set() if given.words else set(intended)
    faults = 0
    with tempfile.TemporaryDirectory() as scratch:
        old, new = (Build(getattr(given, side), Path(scratch, side), commands) for side in ("old", "new"))
        for command, aspect, detail in compare(commands, old, new, given.strict):
            excuses = {row for row in intended if fnmatch.fnmatch(command.id, row[0]) and aspect in row[1].split(",")}
            unused -= excuses
            faults += not excuses
            if not excuses and faults <= 40:
                print(f"{command.id} {aspect} ({' '.join(command.arguments())[:160]}): {detail[:900]}")
        old.close()
        new.close()
    for pattern, _ in sorted(unused):
        print(f"corrections.txt lists {pattern}, which does not differ: remove that line")
    print(f"{len(commands)} commands, {faults} unintended differences")
    return 1 if faults or unused else 0


if __name__ == "__main__":
    sys.exit(main())
