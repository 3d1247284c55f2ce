"""Seeded random conditions, groups and sorts get the answer of DuckDB over the plain rows."""

import json
import re
import subprocess
from datetime import UTC, datetime
from random import Random

import duckdb
import pyarrow
import pytest
from conftest import BUILD

QUERIES_A_TABLE = 40

# The command, with the columns of text and of numbers that the queries use.
TABLES = {
    "chunks": (
        "list chunks WORLD",
        "dimension status",
        "chunk_x chunk_z inhabited_time saved_at stored_bytes bytes",
    ),
    "items": ("list items WORLD", "dimension id name holder inside", "chunk_x y count max_stack"),
    "entities": ("list entities WORLD", "id name vehicle", "chunk_z x y data_version"),
    "blocks": ("list blocks WORLD --dimension overworld --box 0,0,0,0", "id status", "x y z"),
    "biomes": ("list biomes WORLD --box 0,0,16,0", "dimension id", "chunk_x x y z"),
    "records": (
        "scan RECORDS --each rows[] --select s --select t --select a --select b --select l",
        "s t",
        "a b",
    ),
}


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    """Keys that are often missing, numbers of mixed tags, and lists."""
    random = Random(1)
    words = ["", "or", "not", "a or b", "(a)", "it's", 'a "b"', "Äpfel", "äpfel", "a,b", "😀", "t"]

    def record():
        entries = {
            "s": json.dumps(random.choice(words), ensure_ascii=False),
            "t": json.dumps(random.choice(words), ensure_ascii=False),
            "a": f"{random.randint(-3, 9)}{random.choice(['b', 's', '', 'L'])}",
            "b": f"{random.randint(-6, 18) / 2}d",
            "l": str([random.randint(0, 9) for _ in range(random.randint(0, 3))]),
        }
        return ",".join(f"{key}:{value}" for key, value in entries.items() if random.random() < 0.8)

    folder = tmp_path_factory.mktemp("records")
    for number in range(5):
        rows = ",".join(f"{{{record()},n:{n}}}".replace("{,", "{") for n in range(60))
        (folder / f"{number}.snbt").write_text(f"{{rows:[{rows}]}}", encoding="utf-8")
    return folder


ORDERS = ["<", "<=", ">", ">="]
COMPARISONS = ["==", "!=", *ORDERS]


def sql_value(value):
    return "'" + value.replace("'", "''") + "'" if isinstance(value, str) else f"{value!r}::DOUBLE"


class Conditions:
    """Makes each in our words and in SQL. `lists` are the columns that hold lists of numbers."""

    def __init__(self, random: Random, rows, texts, numbers, lists=()):
        self.random, self.texts, self.numbers, self.lists = random, texts, numbers, lists
        self.values = {
            name: sorted({row[name] for row in rows} - {None}) for name in texts + numbers
        }

    def condition(self, depth=3):
        """Both sides get the same parentheses, so they must agree on what binds tighter."""
        shape = self.random.choice(["term", "not", "group", "and", "or", "or"]) if depth else "term"
        if shape == "term":
            ours, sql = self.term()
            return ours, f"coalesce({sql}, false)"
        first = self.condition(depth - 1)
        if shape == "not":
            return tuple(f"not {side}" for side in first)
        if shape == "group":
            return tuple(f"({side})" for side in first)
        second = self.condition(depth - 1)
        return tuple(f"{a} {shape} {b}" for a, b in zip(first, second, strict=True))

    def term(self):
        kinds = [self.presence, self.comparison, self.comparison, self.membership, self.search]
        kinds += [self.expression, self.two_columns]
        kinds += [self.any_element] if self.lists else []
        kinds += [self.duration, self.date] if "saved_at" in self.numbers else []
        return self.random.choice(kinds)()

    def column(self):
        return self.random.choice(self.texts + self.numbers)

    def value(self, name):
        """Mostly one that occurs, since the edges of comparisons lie there."""
        is_text = name in self.texts
        value = self.random.choice(self.values[name] or ["none" if is_text else 0])
        if self.random.random() < 0.2:
            return value + ("x" if is_text else self.random.choice([-1, 0.5]))
        return value

    def spelled(self, name, value, operator="=="):
        if not isinstance(value, str):
            return repr(value)
        if name == "id" and operator in ("==", "!=") and self.random.random() < 0.5:
            value = value.removeprefix("minecraft:")
        may_be_bare = operator not in ORDERS and re.fullmatch(r"[a-z][a-z_:]+", value)
        is_bare = may_be_bare and self.random.random() < 0.5
        return value if is_bare else json.dumps(value, ensure_ascii=False)

    def presence(self):
        name = self.column()
        return self.random.choice(
            [(name, f'"{name}" IS NOT NULL'), (f"!{name}", f'"{name}" IS NULL')]
        )

    def comparison(self):
        name, operator = self.column(), self.random.choice(COMPARISONS)
        value = self.value(name)
        return (
            f"{name} {operator} {self.spelled(name, value, operator)}",
            f'"{name}" {operator} {sql_value(value)}',
        )

    def membership(self):
        name, operator = self.column(), self.random.choice(["in", "not in"])
        values = [self.value(name) for _ in range(self.random.randint(1, 4))]
        return (
            f"{name} {operator} ({', '.join(self.spelled(name, value) for value in values)})",
            f'"{name}" {operator} ({", ".join(map(sql_value, values))})',
        )

    def piece(self, name):
        text = self.value(name)
        start = self.random.randrange(len(text) + 1)
        return text[start : start + self.random.randint(1, 5)]

    def search(self):
        name, operator = self.random.choice(self.texts), self.random.choice(["~", "!~"])
        piece = "".join(c.upper() if c.isascii() else c for c in self.piece(name))
        found = f'contains(lower("{name}"), lower({sql_value(piece)}))'
        return (
            f"{name} {operator} {json.dumps(piece, ensure_ascii=False)}",
            found if operator == "~" else f"NOT {found}",
        )

    def expression(self):
        name = self.random.choice(self.texts)
        a, b = (re.sub(r"\W", ".", self.piece(name)) for _ in range(2))
        pattern = self.random.choice(
            [f"{a}|{b}", f"({a}|{b})$", f"^[^:]*{a}", f"(?i){a.upper()}", rf"{a}\w*\b", r"\d|\s"]
        )
        return f"{name} =~ '{pattern}'", f'regexp_matches("{name}", {sql_value(pattern)})'

    def two_columns(self):
        names = self.random.choice([self.texts, self.numbers])
        a, b = self.random.choice(names), self.random.choice(names)
        operator = self.random.choice(COMPARISONS)
        needs_word = names is self.texts or operator not in ORDERS or self.random.random() < 0.3
        return f"{a} {operator} {'column ' if needs_word else ''}{b}", f'"{a}" {operator} "{b}"'

    def any_element(self):
        name, operator = self.random.choice(self.lists), self.random.choice(COMPARISONS)
        bound = self.random.randint(0, 9)
        if self.random.random() < 0.3:
            operator, bound = self.random.choice(["in", "not in"]), (bound, 1, 2, 3)
        return (
            f"{name}[] {operator} {bound}",
            f'len([e FOR e IN "{name}" IF e {operator} {bound}]) > 0',
        )

    def duration(self):
        operator, number = self.random.choice(ORDERS), self.random.randint(0, 40)
        ours, sql = self.random.choice([("sec", "SECOND"), ("min", "MINUTE"), ("h", "HOUR")])
        return (
            f"inhabited_time {operator} {number}{ours}",
            f"inhabited_time / 20 {operator} epoch(INTERVAL {number} {sql})",
        )

    def date(self):
        operator = self.random.choice(ORDERS)
        moment = datetime.fromtimestamp(int(self.value("saved_at")), UTC)
        text = moment.strftime(self.random.choice(["%Y-%m-%d", "%Y-%m-%dT%H:%M:%S"]))
        return f"saved_at {operator} {text}", f"saved_at {operator} epoch(TIMESTAMP '{text}')"


class Question:
    """The options of one query, and the same in SQL."""

    def __init__(self, random, conditions):
        self.random, self.conditions = random, conditions
        self.columns = conditions.texts + conditions.numbers
        wheres = [conditions.condition() for _ in range(random.choice([1, 1, 2]))]
        self.options = [f"--where={ours}" for ours, _ in wheres]
        self.where = " AND ".join(f"({sql})" for _, sql in wheres)
        self.sql = random.choice([self.rows, self.groups])()

    def order(self, names):
        keys = [(name, self.random.random() < 0.5) for name in names]
        if keys:
            self.options.append("--sort=" + ",".join("-" * down + name for name, down in keys))
        return [f'"{name}" {"DESC" if down else "ASC"} NULLS LAST' for name, down in keys]

    def limit(self, limits):
        limit = self.random.choice(limits)
        self.options += [f"--limit={limit}"] if limit else []
        return f"LIMIT {limit}" if limit else ""

    def rows(self):
        shown = self.random.sample(self.columns, self.random.randint(1, 3))
        selected = [f'"{name}"' for name in shown]
        if self.conditions.lists and self.random.random() < 0.5:
            shown.append("all(l[])")
            selected.append("coalesce(l, [])")
        self.options.append("--columns=" + ",".join(shown))
        order = self.order(self.random.sample(self.columns, self.random.randint(0, 2)))
        return (
            f"SELECT {', '.join(selected)} FROM plain WHERE {self.where} "
            f"ORDER BY {', '.join([*order, 'place'])} {self.limit([None, 7, 500])}"
        )

    def groups(self):
        by = self.random.sample(self.columns, self.random.randint(1, 2))
        keys, source = [f'"{name}"' for name in by], "plain"
        all_in = self.random.choice(["by", "totals", None]) if self.conditions.lists else None
        if all_in == "by":
            by.append("all(l[])")
            keys.append('"all(l[])"')
            source = '(SELECT *, unnest(if(len(l) > 0, l, [NULL])) AS "all(l[])" FROM plain)'
        self.options.append("--by=" + ",".join(by))

        totals = {"rows": "count(*)"}
        for total in ["sum", "min", "max", "avg"]:
            name = self.random.choice(self.columns if total[0] == "m" else self.conditions.numbers)
            if self.random.random() < 0.5:
                continue
            of_all = all_in == "totals"
            self.options.append(f"--{total}={'all(l[])' if of_all else name}")
            totals[total] = f"list_{total}(flatten(list(l)))" if of_all else f'{total}("{name}")'

        # With every key in it, the order has no ties. DuckDB rounds each step of a sum.
        exact = [total for total in totals if total not in ("sum", "avg")]
        order = self.order([*self.random.sample(exact, self.random.randint(0, 1)), *by])
        selected = keys + [f'{sql} AS "{total}"' for total, sql in totals.items()]
        return (
            f"SELECT {', '.join(selected)} FROM {source} WHERE {self.where} "
            f"GROUP BY {', '.join(keys)} ORDER BY {', '.join(order)} {self.limit([None, 5])}"
        )


def rows_of(arguments):
    done = subprocess.run([BUILD / "nbtflow", *arguments], capture_output=True, check=False)
    rows = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.returncode == (0 if rows else 1), (arguments, done.stderr)
    return rows


@pytest.mark.parametrize("table", TABLES)
def test_duckdb_gives_the_same_answer(table, world, records):
    words, texts, numbers = (part.split() for part in TABLES[table])
    arguments = [{"WORLD": world, "RECORDS": records}.get(word, word) for word in words]
    lists = ["l"] if table == "records" else []
    rows = rows_of([*arguments, "--columns", ",".join(texts + numbers + lists)])
    assert len(rows) > 100

    types = dict.fromkeys(texts, pyarrow.string()) | dict.fromkeys(numbers, pyarrow.float64())
    types |= dict.fromkeys(lists, pyarrow.list_(pyarrow.int64()))
    plain = pyarrow.Table.from_pylist(rows, pyarrow.schema(types.items()))
    database = duckdb.connect()
    database.register("plain", plain.append_column("place", pyarrow.array(range(len(rows)))))

    random = Random(table)
    conditions = Conditions(random, rows, texts, numbers, lists)
    asked = 0
    while asked < QUERIES_A_TABLE:
        question = Question(random, conditions)
        (passed,) = database.sql(f"SELECT count(*) FROM plain WHERE {question.where}").fetchone()
        # A condition that takes all rows or none shows little.
        if passed in (0, len(rows)) and random.random() < 0.9:
            continue
        asked += 1
        threads = f"-j{random.randint(1, 3)}"
        ours = [list(row.values()) for row in rows_of([*arguments, *question.options, threads])]
        theirs = [list(row) for row in database.sql(question.sql).fetchall()]
        assert len(ours) == len(theirs), (question.options, question.sql)
        for a, b in zip(ours, theirs, strict=True):
            is_same = a == b or a == pytest.approx(b, rel=1e-12, abs=1e-9)
            assert is_same, (a, b, question.options, question.sql)
