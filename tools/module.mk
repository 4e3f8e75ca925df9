# The files of the hlslc command.
