/* Builds the index of a long list of overloads, as far as it is asked for. */
#include "sema/decl/overload_set.h"

enum { LONGEST_UNINDEXED_SET = 16 };

void overload_append(Checker *checker, Symbol *first, Symbol *added)
{
    OverloadSet *set = map_get(&checker->overload_sets, first, 0);
    Symbol *last = set ? set->last : first;
    uint32_t length = 1;
    for (; last->overload; last = last->overload)
        length++;
    last->overload = added;
    if (!set && length >= LONGEST_UNINDEXED_SET) {
        set = NEW(checker->ctx, OverloadSet);
        map_put(checker->ctx, &checker->overload_sets, first, 0, set);
    }
    if (set)
        set->last = added;
}

static uint64_t parameter_key(uint32_t position, const Type *type)
{
    return (uint64_t)position << 32 | type->id;
}

static bool can_be_indexed(const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_FUNCTION)
        return false;
    for (uint32_t i = 0; i < symbol->function->parameter_count; i++) {
        const Type *type = symbol->function->parameters[i]->type;
        if (type->kind == TYPE_ERROR || (type->kind == TYPE_STRUCT && !type->record->name))
            return false;
    }
    return true;
}

static void index_overload(Checker *checker, OverloadSet *set, const Symbol *symbol)
{
    Context *ctx = checker->ctx;
    if (!can_be_indexed(symbol)) {
        ARRAY_PUSH(ctx, &set->unindexed, symbol);
        return;
    }
    const Function *function = symbol->function;
    for (uint32_t i = function->has_this; i < function->parameter_count; i++) {
        uint64_t key = parameter_key(i - function->has_this, function->parameters[i]->type);
        SymbolList *list = map_get(&checker->overload_sets, set, key);
        if (!list) {
            list = NEW(ctx, SymbolList);
            map_put(ctx, &checker->overload_sets, set, key, list);
        }
        ARRAY_PUSH(ctx, list, symbol);
    }
}

const OverloadSet *overload_set(Checker *checker, const Symbol *first)
{
    OverloadSet *set = first && first->overload ? map_get(&checker->overload_sets, first, 0) : NULL;
    while (set && set->last_indexed != set->last) {
        set->last_indexed = set->last_indexed ? set->last_indexed->overload : first;
        index_overload(checker, set, set->last_indexed);
    }
    return set;
}

const SymbolList *overloads_taking(const Checker *checker, const OverloadSet *set,
                                   uint32_t position, const Type *type)
{
    static const SymbolList none = {0};
    const SymbolList *list = map_get(&checker->overload_sets, set, parameter_key(position, type));
    return list ? list : &none;
}
