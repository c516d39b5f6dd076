"""Seeded inputs for every reader. Each function returns a file's content."""
import gzip
import io
import json
import zipfile
from xml.sax.saxutils import escape

WORDS = "ash birch cedar elm fir hazel larch maple oak pine rowan spruce teak walnut willow yew".split()

NOTATIONS = {
    "whole": lambda n: str(n),
    "decimal": lambda n: f"{n / 8:g}",
    "long": lambda n: f"{n / 7:.15f}{n:07d}",
    "seconds": lambda n: f"{n}s",
    "minutes": lambda n: f"{n}m",
    "hours": lambda n: f"{n // 60}h{n % 60}m",
    "clock": lambda n: f"{n // 60}:{n % 60:02d}:30",
    "iso": lambda n: f"PT{n}M",
    "bytes": lambda n: f"{n} MB",
    "letters": lambda n: f"{n}{'KMG'[n % 3]}",
    "millimetres": lambda n: f"{n}mm",
    "inches": lambda n: f"{n // 12}' {n % 12} 1/2in",
    "mass": lambda n: f"{n}kg",
    "money": lambda n: f"${n}",
    "tokens": lambda n: f"{n} tokens",
}

NAME_HEADINGS = ["name", "Task", "part", "file", "player", "Description", "item", "host"]
SIZE_HEADINGS = ["size", "Duration (min)", "weight", "length", "cost", "minutes", "size_mb", "Length [mm]", "score",
                 "time", "tokens", "Dauer"]
OTHER_COLUMNS = {
    "id": lambda rng, row: row + 1,
    "priority": lambda rng, row: rng.randint(1, 3),
    "date": lambda rng, row: f"2026-03-{row + 1:02d}",
    "owner": lambda rng, row: rng.choice(WORDS),
    "qty": lambda rng, row: rng.randint(1, 4),
    "count": lambda rng, row: rng.randint(1, 4),
    "copies": lambda rng, row: rng.randint(0, 3),
    "reserve": lambda rng, row: rng.randint(10, 99),
    "price": lambda rng, row: f"{rng.randint(100, 999) / 100}",
    "unit": lambda rng, row: rng.choice(["min", "s"]),
    "note": lambda rng, row: rng.choice(["", "check twice"]),
}


def names(count):
    return [WORDS[i % len(WORDS)] + (f"-{i // len(WORDS)}" if i >= len(WORDS) else "") for i in range(count)]


def jobs(rng, count=9, low=10, high=400):
    return [(name, rng.randint(low, high)) for name in names(count)]


def separated(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def aligned(rows, gap="  "):
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows)]
    return separated([[str(cell).ljust(width) for cell, width in zip(row, widths)] for row in rows], gap)


def markdown(rows):
    return separated([["", *row, ""] for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]]], "|")


def psql(rows):
    header, *body = aligned(rows, " | ").splitlines()
    rule = "".join("+" if letter == "|" else "-" for letter in header)
    return "\n".join([header, rule, *body, f"({len(body)} rows)", ""])


def objects(rows):
    return [dict(zip(rows[0], row)) for row in rows[1:]]


def xlsx(rows):
    def cell(value):
        if isinstance(value, int):
            return f"<c><v>{value}</v></c>"
        return f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'

    schemas = "http://schemas.openxmlformats.org"
    office = f"{schemas}/officeDocument/2006/relationships"
    main = f'xmlns="{schemas}/spreadsheetml/2006/main"'

    def link(kind, target):
        return (f'<Relationships xmlns="{schemas}/package/2006/relationships">'
                f'<Relationship Id="r1" Type="{office}/{kind}" Target="{target}"/></Relationships>')

    body = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types"/>',
        "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": link("worksheet", "jobs.xml"),
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{office}"><sheets>'
                           '<sheet name="Jobs" sheetId="1" r:id="r1"/></sheets></workbook>',
        "xl/jobs.xml": f"<worksheet {main}><sheetData>{body}</sheetData></worksheet>",
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text)
    return content.getvalue()


LAYOUTS = {
    "csv": separated,
    "tsv": lambda rows: separated(rows, "\t"),
    "semicolons": lambda rows: "sep=;\r\n" + separated(rows, ";").replace("\n", "\r\n"),
    "titled": lambda rows: "Plan for March\n\n" + separated(rows),
    "utf16": lambda rows: separated(rows).encode("utf-16"),
    "gzip": lambda rows: gzip.compress(separated(rows).encode(), mtime=0),
    "aligned": aligned,
    "markdown": markdown,
    "fenced": lambda rows: f"```\n{separated(rows)}```\n",
    "psql": psql,
    "json": lambda rows: json.dumps(objects(rows)),
    "json-nested": lambda rows: json.dumps({"jobs": objects(rows)}, indent=1),
    "json-lines": lambda rows: "".join(json.dumps(each) + "\n" for each in objects(rows)),
    "xlsx": xlsx,
}


def table(rng):
    """Rows of names and sizes, with up to three more columns in any order, and now and then a summary."""
    listed = jobs(rng, rng.randint(3, 12))
    notation = rng.choice([int] * 20 + list(NOTATIONS.values()))
    columns = [[rng.choice(NAME_HEADINGS), *(name for name, _ in listed)],
               [rng.choice(SIZE_HEADINGS), *(notation(size) for _, size in listed)]]
    for heading in rng.sample(sorted(OTHER_COLUMNS), rng.randint(0, 3)):
        columns.append([heading, *(OTHER_COLUMNS[heading](rng, row) for row in range(len(listed)))])
    if rng.random() < 0.25:
        summary = [rng.choice(["Total", "Sum", "Max", ""]), notation(sum(size for _, size in listed))]
        for column, last in zip(columns, summary + [""] * 3):
            column.append(last)
    rng.shuffle(columns)
    return list(zip(*columns))


def lines(form):
    return lambda listed: "".join(form.format(name=name, size=size) + "\n" for name, size in listed)


LISTS = {
    "numbers": lines("{size}"),
    "numbers-commas": lambda listed: ",".join(str(size) for _, size in listed),
    "numbers-copies": lines("3x {size}"),
    "numbers-pairs": lines("{size} 2"),
    "decimal-commas": lines("{name};{size},5"),
    "thousands": lines("{name};1,{size:03d}"),
    "no-header": lines("{name},{size}"),
    "spaced": lines("build {name} {size}"),
    "colons": lines("{name}: {size}s"),
    "bullets": lines("- {name} ({size} min)"),
    "du": lines("{size}M\t./data/{name}"),
    "wc": lines("  {size} src/{name}.c"),
    "ls": lines("-rw-r--r-- 1 ada staff {size} Mar  3 10:15 {name}.log"),
    "s3": lines("2026-03-03 10:15:00 {size} logs/{name}.gz"),
    "json-numbers": lambda listed: json.dumps([size for _, size in listed]),
    "json-map": lambda listed: json.dumps(dict(listed)),
    "json-pairs": json.dumps,
    "p_cmax": lambda listed: f"p p_cmax {len(listed)} 3\n" + lines("{size}")(listed) + "0\n",
    "empty": lambda listed: "",
    "bad-negative": lambda listed: "name,size\n" + separated(listed) + "late,-4\n",
    "bad-kinds": lambda listed: "name,size\na,5GB\nb,3h\n",
    "bad-text": lambda listed: "name,size\n" + separated(listed) + "late,soon\n",
    "bad-json": lambda listed: json.dumps(dict(listed))[:-3],
    "bad-xml": lambda listed: "<testsuite><testcase",
}


def junit(listed):
    def suite(name, size):
        cases = "".join(f'<testcase classname="shop.{name}" name="t{i}" file="test/{name}.py" time="{size / 4}"/>'
                        for i in range(3))
        return f'<testsuite name="shop.{name}" time="{size}">{cases}</testsuite>'

    return f"<testsuites>{''.join(suite(*job) for job in listed)}</testsuites>"


def go_test(listed):
    events = [{"Action": "pass", "Package": f"shop/{name}", **test, "Elapsed": size}
              for name, size in listed for test in ({"Test": "TestAll"}, {})]
    return "".join(json.dumps(event) + "\n" for event in events)


def trx(listed):
    results = lines('<UnitTestResult testId="{name}" testName="Run" outcome="Passed" duration="00:00:01.{size}"/>')
    tests = lines('<UnitTest id="{name}" name="Run" storage="shop.dll">'
                  '<TestMethod codeBase="shop.dll" className="Shop.{name}" name="Run"/></UnitTest>')
    return ('<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010">'
            f"<Results>{results(listed)}</Results><TestDefinitions>{tests(listed)}</TestDefinitions></TestRun>")


def jest(listed):
    return json.dumps({"numTotalTests": len(listed), "testResults": [
        {"name": f"/ci/{name}.test.js", "startTime": 1000, "endTime": 1000 + size,
         "assertionResults": [{"fullName": "works", "status": "passed", "duration": size - 1}]}
        for name, size in listed]})


def rspec(listed):
    return json.dumps({"version": "3.13.0", "examples": [
        {"id": f"./spec/{name}_spec.rb[1:1]", "file_path": f"./spec/{name}_spec.rb", "status": "passed",
         "run_time": size / 8} for name, size in listed], "summary": {"duration": 1}})


REPORTS = {"junit": junit, "go_test": go_test, "trx": trx, "jest": jest, "rspec": rspec,
           "parallel_tests": lines("spec/{name}_spec.rb:{size}.5")}
