"""The date patterns of `st.slider`, which are those of Moment.js, in English."""

from __future__ import annotations

import re

from ._track import refuse

LOCAL_PATTERNS = {
    "LT": "h:mm A",
    "LTS": "h:mm:ss A",
    "L": "MM/DD/YYYY",
    "LL": "MMMM D, YYYY",
    "LLL": "MMMM D, YYYY h:mm A",
    "LLLL": "dddd, MMMM D, YYYY h:mm A",
    "l": "M/D/YYYY",
    "ll": "MMM D, YYYY",
    "lll": "MMM D, YYYY h:mm A",
    "llll": "ddd, MMM D, YYYY h:mm A",
}
# The tokens that src/adapters/streamlit/moment.ts supports.
KNOWN = r"YY|YYYY|Q|M{1,4}|Do|D{1,4}|d{2,4}|HH?|hh?|mm?|ss?|SSS|[Aa]"
# Matches escaped text, or anything that Moment.js treats as one token.
PIECE = r"\[[^\]]*\]|\\.|LTS?|(?:DDD|[MDdQwW])o|([LlMDdYyQwWEeGgHhkmsSNzZ])\1*|[AaXx]"


def plain_pattern(pattern: str) -> str:
    """Expands localised tokens such as `LL`, and raises for a token that we do not support."""

    def plain(found: re.Match[str]) -> str:
        piece = found[0]
        if piece[0] == "\\":
            return f"[{piece[1]}]"
        if piece[0] != "[" and piece not in LOCAL_PATTERNS and not re.fullmatch(KNOWN, piece):
            refuse("format", pattern, f"a pattern without Moment's token `{piece}`")
        return LOCAL_PATTERNS.get(piece, piece)

    return re.sub(PIECE, plain, pattern)
