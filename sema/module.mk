# The files of sema/.
library_sources += sema/fold.c
library_sources += sema/fold.h
library_sources += sema/expr/expr.h
