/* The signatures of constructors such as float4(). The language takes any arguments whose
 * components add up, so these are each way to split a vector, and a matrix by rows or scalars. */
#include "driver/query/query.h"

/* A numeric type as the source names it, such as `dword3` or a typedef. */
typedef struct Constructed {
    const char *name, *scalar;
    uint32_t rows, columns; /* a vector has no rows, and a scalar has neither */
} Constructed;

static bool find_constructed(Query *query, uint32_t end, Constructed *constructed)
{
    Name *name = cursor_word_before(query, end);
    const Symbol *symbol = NULL;
    const Occurrence *known = query_occurrence_at(query, end);
    if (known)
        symbol = known->symbol;
    for (const Scope *scope = known ? NULL : query_scope_after(query, end); scope && !symbol;
         scope = scope->parent)
        symbol = scope_find_own(query->index->checker, scope, name);
    if (symbol) {
        const Type *type = symbol->kind == SYMBOL_TYPE ? symbol->type : NULL;
        if (!type || !type_is_numeric(type))
            return false;
        *constructed = (Constructed){name->text, scalar_spelling(type->scalar),
                                     type->kind == TYPE_MATRIX ? type->rows : 0,
                                     type->kind == TYPE_SCALAR ? 0 : type->columns};
        return true;
    }
    BuiltinName builtin = builtin_name(name);
    if (builtin.kind != BUILTIN_NUMERIC)
        return false;
    size_t shape_length = builtin.rows ? strlen("4x4") : builtin.columns != 0;
    *constructed = (Constructed){
        name->text, arena_copy_text(query->ctx, name->text, name->length - shape_length),
        builtin.rows, builtin.columns};
    return true;
}

/* The components of an argument of the open call; 1 where that is not known. */
static uint32_t argument_width(const Query *query, const Cursor *cursor, uint32_t position)
{
    for (uint32_t i = query->index->constructor_arguments.count; i--;) {
        const ConstructorArgument *argument = &query->index->constructor_arguments.items[i];
        FileRange range = query_range(query, argument->type_span);
        if (argument->position == position && range.file == query->file &&
            range.end == cursor->callee_end)
            return argument->scalar_count;
    }
    return 1;
}

static hlslc_item *add_constructor(Query *query, const Constructed *type, Text *parameters)
{
    hlslc_item *item = query_add(query, HLSLC_ITEM_TYPE, type->name);
    item->flags = HLSLC_ITEM_IS_BUILT_IN;
    item->detail = text_printf(query->ctx, "%s(%s)", type->name,
                               text_finish(query->ctx, parameters) + strlen(", "));
    return item;
}

/* Bit n of `joins` says that components n and n + 1 come from one argument. */
static hlslc_item *add_vector_constructor(Query *query, const Constructed *type, uint32_t joins)
{
    static const char letters[] = "xyzw";
    Text parameters = {0};
    for (uint32_t first = 0, count; !first || first < type->columns; first += count) {
        for (count = 1; joins >> (first + count - 1) & 1;)
            count++;
        text_format(query->ctx, &parameters, count > 1 ? ", %s%u" : ", %s", type->scalar, count);
        text_format(query->ctx, &parameters, " %.*s", (int)count, &letters[first]);
    }
    return add_constructor(query, type, &parameters);
}

static hlslc_item *add_vector_constructors(Query *query, const Cursor *cursor,
                                           const Constructed *type)
{
    uint32_t written_joins = 0;
    for (uint32_t position = 0, first = 0; first < type->columns; position++) {
        uint32_t count = min_u32(argument_width(query, cursor, position), type->columns - first);
        written_joins |= ((1U << count >> 1) - 1) << first;
        first += count;
    }
    hlslc_item *chosen = NULL;
    for (uint32_t joins = 0; !joins || joins < 1U << type->columns >> 1; joins++) {
        hlslc_item *item = add_vector_constructor(query, type, joins);
        chosen = joins == written_joins ? item : chosen;
    }
    return chosen;
}

static hlslc_item *add_matrix_constructors(Query *query, const Cursor *cursor,
                                           const Constructed *type)
{
    Text rows = {0}, scalars = {0};
    for (uint32_t row = 0; row < type->rows; row++) {
        text_format(query->ctx, &rows, ", %s%u row%u", type->scalar, type->columns, row);
        for (uint32_t column = 0; column < type->columns; column++)
            text_format(query->ctx, &scalars, ", %s m%u%u", type->scalar, row, column);
    }
    hlslc_item *by_rows = add_constructor(query, type, &rows);
    hlslc_item *by_scalars = add_constructor(query, type, &scalars);
    return cursor->argument && argument_width(query, cursor, 0) == 1 ? by_scalars : by_rows;
}

hlslc_item *add_constructors(Query *query, const Cursor *cursor)
{
    Constructed type;
    if (!find_constructed(query, cursor->callee_end, &type) || type.columns > 4)
        return NULL;
    return type.rows ? add_matrix_constructors(query, cursor, &type)
                     : add_vector_constructors(query, cursor, &type);
}
