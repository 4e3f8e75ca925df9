# The files of codegen/.
library_sources += codegen/intrinsics/handlers.h
library_sources += codegen/intrinsics/intrinsics.h
library_sources += codegen/resources/bytes.c
library_sources += codegen/resources/descriptors.c
library_sources += codegen/resources/descriptors.h
library_sources += codegen/resources/images.c
library_sources += codegen/resources/images.h
library_sources += codegen/resources/interlock.c
library_sources += codegen/resources/places.c
library_sources += codegen/resources/queries.c
library_sources += codegen/resources/resources.h
library_sources += codegen/resources/sampling.c
library_sources += codegen/resources/structured.c
library_sources += codegen/resources/types.c
