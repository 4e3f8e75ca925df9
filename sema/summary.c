/* Completes each summary with what its callees do, and keeps the table of them. */
#include "base/context.h"
#include "sema/summary_scan.h"

void summary_add_usage(Summaries *summaries, const Variable *variable, uint32_t usage)
{
    if (variable->id >= summaries->usage.count) {
        uint32_t missing = summaries->program->variable_count - summaries->usage.count;
        ARRAY_RESERVE(summaries->ctx, &summaries->usage, missing);
        memset(summaries->usage.items + summaries->usage.count, 0, missing);
        summaries->usage.count += missing;
    }
    summaries->usage.items[variable->id] |= (uint8_t)usage;
}

static Summary *find_or_add(Summaries *summaries, const void *declaration)
{
    Summary *summary = map_get(&summaries->by_declaration, declaration, 0);
    if (!summary) {
        summary = NEW(summaries->ctx, Summary);
        map_put(summaries->ctx, &summaries->by_declaration, declaration, 0, summary);
    }
    return summary;
}

Summary *summary_entry(Summaries *summaries, const Function *function)
{
    Summary *summary = find_or_add(summaries, function);
    summary->function = function;
    return summary;
}

static void scan_function(Summaries *summaries, Summary *summary)
{
    const Function *function = summary->function;
    summary->is_scanned = true;
    summary_scan_body(summaries, summary, function->body);
    if (!function->body)
        summary->effects = EFFECT_IMPURE | EFFECT_CHANGES;
}

static void add_callees(Summaries *summaries, Summary *summary)
{
    const uint32_t passed = USE_ASSIGNED | USE_OBJECT_ASSIGNED | USE_REPLACED | USE_INDEXED |
                            USE_ATOMIC | USE_ADDRESSED;
    for (uint32_t i = 0; i < summary->calls.count; i++)
        summary->effects |= summary->calls.items[i].callee->effects;
    for (uint32_t i = 0; i < summary->writes.count; i++) {
        Write *write = &summary->writes.items[i];
        const Variable *variable = write->variable;
        if (write->parameter)
            write->usage |= variable_usage(summaries, write->parameter) & passed;
        if (write->member && (write->usage & USE_REPLACED)) {
            map_put(summaries->ctx, &summaries->assigned_members, write->member, 0, summary);
            write->usage &= ~(uint32_t)USE_REPLACED;
        }
        if (variable)
            summary_add_usage(summaries, variable, write->usage);
        if (!(write->usage & USE_ASSIGNED) || (variable && variable->storage <= STORAGE_PARAMETER))
            continue;
        summary->effects |= EFFECT_CHANGES;
        if (variable && variable_is_static(variable))
            summary->effects |= EFFECT_WRITES_STATICS;
    }
}

static void add_to_order(Summaries *summaries, Summary *summary)
{
    summary->number = summaries->ordered.count;
    ARRAY_PUSH(summaries->ctx, &summaries->ordered, summary);
}

/* Completes a scanned summary, and first all that it reaches. A chain of calls may be very long, so
 * the path is data and not recursion. */
static void complete_summary(Summaries *summaries, Summary *root)
{
    typedef struct Step {
        Summary *summary;
        uint32_t next_call;
    } Step;
    Step first_steps[16] = {{root, 0}};
    ARRAY(Step) path = {first_steps, 1, COUNT_OF(first_steps)};
    while (path.count) {
        Step *step = &ARRAY_LAST(&path);
        Summary *caller = step->summary;
        if (step->next_call == caller->calls.count) {
            add_callees(summaries, caller);
            if (--path.count)
                add_to_order(summaries, caller);
            continue;
        }
        CallSite call = caller->calls.items[step->next_call++];
        if (call.callee->is_scanned)
            continue;
        call.callee->first_caller = caller;
        call.callee->first_call = call.span;
        scan_function(summaries, call.callee);
        ARRAY_PUSH(summaries->ctx, &path, (Step){call.callee, 0});
    }
}

Summary *summary_of_function(Summaries *summaries, const Function *function)
{
    Summary *summary = summary_entry(summaries, function);
    if (!summary->is_scanned) {
        scan_function(summaries, summary);
        complete_summary(summaries, summary);
        add_to_order(summaries, summary);
    }
    return summary;
}

Summary *summary_of_initializer(Summaries *summaries, const Variable *variable)
{
    Summary *summary = find_or_add(summaries, variable);
    if (!summary->is_scanned) {
        summary->is_scanned = true;
        summary_scan_expr(summaries, summary, variable->initializer);
        complete_summary(summaries, summary);
        add_to_order(summaries, summary);
    }
    return summary;
}

bool expr_has_effect(Summaries *summaries, const Expr *expr)
{
    if (!expr)
        return false;
    Summary *summary = NEW(summaries->ctx, Summary);
    summary_scan_expr(summaries, summary, expr);
    complete_summary(summaries, summary);
    for (uint32_t i = 0; i < summary->writes.count; i++) {
        if (summary->writes.items[i].usage & USE_ASSIGNED)
            return true;
    }
    return summary->effects & EFFECT_CHANGES;
}

CallSearch call_search_begin(Summaries *summaries)
{
    return (CallSearch){.summaries = summaries, .number = ++summaries->search_count};
}

void call_search_add(CallSearch *search, Summary *summary)
{
    assert(search->number == search->summaries->search_count);
    if (summary->search == search->number)
        return;
    summary->search = search->number;
    ARRAY_PUSH(search->summaries->ctx, &search->found, summary);
}

void call_search_add_callees(CallSearch *search, const Summary *caller)
{
    for (uint32_t i = 0; i < caller->calls.count; i++)
        call_search_add(search, caller->calls.items[i].callee);
}
