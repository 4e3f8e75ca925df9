# The files of parser/.
library_sources += parser/builtin_names.h
library_sources += parser/objects.def
library_sources += parser/parser.h
library_sources += parser/syntax.h
library_sources += parser/builtin_names.c
library_sources += parser/builtin_names.def
library_sources += parser/syntax.c
