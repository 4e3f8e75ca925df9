# The files of sema/.
library_sources += sema/fold.c
library_sources += sema/fold.h
library_sources += sema/expr/expr.h
library_sources += sema/attribute.h
library_sources += sema/attributes.def
library_sources += sema/sema.h
library_sources += sema/tree.h
library_sources += sema/type.c
library_sources += sema/type.h
library_sources += sema/decl/checker.h
