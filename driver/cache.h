/* The files that several compiles share. An entry never changes or moves once it is made. */
#ifndef HLSLC_DRIVER_CACHE_H
#define HLSLC_DRIVER_CACHE_H

#include "driver/files.h"

bool cache_find(hlslc_cache *cache, const char *path, FileBytes *file);

/* Keeps a copy, unless memory is short or another thread was first. */
void cache_add(hlslc_cache *cache, const char *path, FileBytes file);

#endif
