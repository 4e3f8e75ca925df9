/* The diagnostics of a compile, as the host sees them. */
#ifndef HLSLC_DRIVER_REPORT_H
#define HLSLC_DRIVER_REPORT_H

#include "driver/invocation.h"
#include "driver/result.h"

/* Fills the result's diagnostics and messages. */
void report_diagnostics(Context *ctx, const Invocation *invocation, hlslc_result *result);

const hlslc_range *publish_range(Context *ctx, FileRange range, bool follows_line_marks);

/* Each appends one document on one line. */
void report_as_json(Context *ctx, Text *text, const hlslc_result *result);
void report_as_sarif(Context *ctx, Text *text, const hlslc_result *result);

/* The library's own view of a range, which starts with the host's. */
typedef struct ReportedRange {
    hlslc_range range;
    const SourceFile *source; /* that the offsets count in */
} ReportedRange;

static inline const char *report_severity_word(const hlslc_diagnostic *diagnostic)
{
    return diagnostic->severity == HLSLC_SEVERITY_ERROR ? "error" : "warning";
}

#endif
