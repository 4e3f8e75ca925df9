# The files of layout/.
library_sources += layout/bindings.c
library_sources += layout/bindings.h
library_sources += layout/image_format.c
library_sources += layout/image_format.h
library_sources += layout/interface.c
library_sources += layout/interface.h
library_sources += layout/layout.c
library_sources += layout/layout.h
library_sources += layout/uses.c
library_sources += layout/uses.h
