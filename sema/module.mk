# The files of sema/.
