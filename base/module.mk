# The files of base/.
library_sources += base/arena.c
library_sources += base/arena.h
library_sources += base/array.c
library_sources += base/array.h
library_sources += base/common.h
library_sources += base/context.h
library_sources += base/diagnostic.h
library_sources += base/diagnostics.def
library_sources += base/limits.h
library_sources += base/map.c
library_sources += base/map.h
library_sources += base/name.c
library_sources += base/name.h
library_sources += base/options.h
library_sources += base/source.h
library_sources += base/text.h
