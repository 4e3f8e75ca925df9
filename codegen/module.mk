# The files of codegen/.
