"""A trace as frames for the player. Importing this package registers each family's narration, questions and painter."""

import pkgutil
from importlib import import_module

for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    if _module.name.count(".") > 2:  # The modules in this package's folders.
        import_module(_module.name)
