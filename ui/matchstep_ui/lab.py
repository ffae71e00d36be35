"""`python -m matchstep_ui.lab`, another way to say `matchstep lab`."""

import sys

from matchstep_ui.cli import main

if __name__ == "__main__":
    sys.exit(main(["lab", *sys.argv[1:]]))
