#!/bin/sh
# Opens Isovol's window on a double click in the Finder.
exec "$(dirname "$0")/isovol" workbench "$@"
