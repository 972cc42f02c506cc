import sys

from stagesim_gui.cli.main import main

sys.exit(main())
