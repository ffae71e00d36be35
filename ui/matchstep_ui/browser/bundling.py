"""The browser code as single strings, which is what a Streamlit component and a one-file export need.

The modules keep to a plain subset (named imports of siblings; exports on declarations), so no build tool is needed.
"""

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{([^}]*)\} from "(\.[^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?:async function|function|class|const) (\w+)", re.MULTILINE)

PLAYER_STYLES = (
    *(f"player/{name}.css" for name in ("theme", "graph", "forest", "matrix", "player", "side", "modes", "optima")),
    "course/course.css",
)


@cache
def styles(*paths: str) -> str:
    return "\n".join((_PACKAGE / path).read_text(encoding="utf-8") for path in paths)


@cache
def script(entry: str) -> str:
    """One ES module: each module that the entry needs in a scope of its own, then the entry itself."""
    scopes: dict[Path, str] = {}

    def linked(path: Path) -> str:
        def bind(found: re.Match[str]) -> str:
            needed = (path.parent / found[2]).resolve()
            if needed not in scopes:
                source = linked(needed)
                exports, body = ", ".join(_EXPORT.findall(source)), re.sub(r"(?m)^export ", "", source)
                scopes[needed] = f"const {needed.stem}_module = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();"
            return f"const {{{found[1]}}} = {needed.stem}_module;"

        return _IMPORT.sub(bind, path.read_text(encoding="utf-8"))

    last = linked(_PACKAGE / entry)
    return "\n".join([*scopes.values(), last])
