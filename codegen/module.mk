# The files of codegen/.
library_sources += codegen/intrinsics/handlers.h
library_sources += codegen/intrinsics/intrinsics.h
