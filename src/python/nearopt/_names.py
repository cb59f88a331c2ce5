"""A model's own variable names, and how its file spells them."""

import re
from collections.abc import Iterable, Mapping

# Stands for a space. Unlike an underscore, it keeps the pattern 'wind *' from matching 'wind_farm'.
SPACE = "\N{BULLET OPERATOR}"

BLANKS = re.compile(r"[\s\u200b\ufeff]")
WILDCARDS = re.compile(r"[*?]")

# A backslash starts a comment in an LP file, and a wildcard would keep a name from being its own pattern.
UNWRITABLE = re.compile(r"[\\*?\x00-\x1f]")

# What an LP file would take for a number or an operator.
BAD_START = re.compile(r"[\W\d]|(inf|infinity|nan)?$", re.IGNORECASE)


class Names:
    """Maps both ways. A name is changed only as far as the file demands, so that the report stays readable."""

    def __init__(self, in_file: Mapping[str, str]) -> None:
        self.in_file = in_file
        self._own = {spelling: name for name, spelling in in_file.items()}

    @classmethod
    def choose(cls, names: list[str]) -> "Names":
        """Spells distinct names, in their order. A name that needs no change never gives way to one that does."""
        wanted = {name: _spell(name) for name in names}
        by_priority = sorted(names, key=lambda name: wanted[name] != name)
        chosen = dict(zip(by_priority, distinct(wanted[name] for name in by_priority)))
        return cls({name: chosen[name] for name in names})

    def own(self, spelling: str) -> str:
        """The user's name for a variable, or for an axis that the command named after variables."""
        return self._own.get(spelling, with_spaces(spelling))

    def variable_pattern(self, pattern: str) -> str:
        if pattern in self.in_file:
            return self.in_file[pattern]
        spelt = BLANKS.sub(SPACE, pattern).replace("\\", "_")
        return spelt if WILDCARDS.match(spelt) else _guard_start(spelt)

    def axis_pattern(self, pattern: str) -> str:
        """Axes that the user named keep their spaces, so a pattern has to allow for both spellings."""
        if pattern in self.in_file:
            return self.in_file[pattern]
        return BLANKS.sub("?" if WILDCARDS.search(pattern) else SPACE, pattern)

    @staticmethod
    def regular_expression(expression: str) -> str:
        spellings = {" ": SPACE, r"\ ": SPACE, r"\s": SPACE, r"\S": f"[^{SPACE}]"}
        return re.sub(r"\\.| ", lambda match: spellings.get(match[0], match[0]), expression)


def with_spaces(text: str) -> str:
    return text.replace(SPACE, " ")


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with #2, #3 and so on after those that repeat an earlier one."""
    uses: dict[str, int] = {}
    for name in names:
        candidate = name
        while candidate in uses:
            uses[name] += 1
            candidate = f"{name}#{uses[name]}"
        uses[candidate] = 1
    return list(uses)


def _spell(name: str) -> str:
    return _guard_start(UNWRITABLE.sub("_", BLANKS.sub(SPACE, name)))


def _guard_start(name: str) -> str:
    return f"_{name}" if BAD_START.match(name) else name
