/* The walk that lists what one body does itself. For sema/summary.c alone. */
#ifndef HLSLC_SEMA_SUMMARY_SCAN_H
#define HLSLC_SEMA_SUMMARY_SCAN_H

#include "sema/summary.h"

void summary_scan_body(Summaries *summaries, Summary *summary, const Stmt *body);
void summary_scan_expr(Summaries *summaries, Summary *summary, const Expr *expr);

/* The function's summary, which may not have been scanned yet. */
Summary *summary_entry(Summaries *summaries, const Function *function);

void summary_add_usage(Summaries *summaries, const Variable *variable, uint32_t usage);

#endif
