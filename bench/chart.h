/* A chart of compile time against source size, both on logarithmic axes. */
#ifndef HLSLC_BENCH_CHART_H
#define HLSLC_BENCH_CHART_H

#include "test/runner/support.h"

typedef struct Point {
    double bytes, microseconds;
} Point;

typedef struct Series {
    const char *name, *colour;
    LIST(Point) points;
} Series;

void write_chart(const char *path, const Series *const *series, size_t count);

#endif
