import sys

from rhsreport.cli import main

sys.exit(main())
