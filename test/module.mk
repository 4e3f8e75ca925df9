# The tests and their runner.
