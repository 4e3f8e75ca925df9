# The files of driver/.
