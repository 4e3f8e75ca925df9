# The files of layout/.
