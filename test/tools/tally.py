"""Counts the test cases in a Meson test log. Meson itself counts only programs."""

import json
import re
import sys
from collections import Counter
from pathlib import Path

# test/support/support.cpp prints this for a test that Boost.Test then counts as passed.
LACKS_A_FILE = re.compile(r"Skipped \S+: NBTFLOW_CORPUS lacks .*")


def boost_cases(output: str) -> Counter[str]:
    """From the report that BOOST_TEST_REPORT_LEVEL=short asks for."""
    cases: Counter[str] = Counter()
    pattern = r"(\d+) test cases? (?:out of \d+ )?(passed|failed|skipped)"
    for count, verdict in re.findall(pattern, output):
        cases[verdict] += int(count)
    skipped = len(LACKS_A_FILE.findall(output))
    cases.update(skipped=skipped, passed=-skipped)
    return +cases


def unittest_cases(output: str) -> Counter[str]:
    summary = re.search(r"^Ran (\d+) tests? in .*\n\n(?:OK|FAILED)(.*)", output, re.MULTILINE)
    if not summary:
        return Counter()
    counts = Counter({name: int(count) for name, count in re.findall(r"(\w+)=(\d+)", summary[2])})
    failed = counts["failures"] + counts["errors"]
    passed = max(int(summary[1]) - failed - counts["skipped"], 0)
    return Counter(passed=passed, failed=failed, skipped=counts["skipped"])


def cases_of(program: dict[str, str]) -> Counter[str]:
    output = program.get("stdout", "") + program.get("stderr", "")
    cases = boost_cases(output) or unittest_cases(output)
    if program["result"] == "SKIP":
        return cases or Counter(skipped=1)
    if program["result"] == "OK":
        return cases or Counter(passed=1)
    cases["failed"] = max(cases["failed"], 1)
    return cases


def main(log: Path) -> int:
    total: Counter[str] = Counter()
    for line in log.read_text().splitlines() if log.exists() else []:
        program = json.loads(line)
        total += cases_of(program)
        for notice in LACKS_A_FILE.findall(program.get("stdout", "")):
            print(notice)
    if not total:
        total["failed"] = 1
        print("No test ran.")
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")
    return 1 if total["failed"] else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
