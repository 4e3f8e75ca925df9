/* The rules for the records, parameters and attributes of a work graph's nodes. */
#include "sema/decl/direct3d.h"
#include "sema/expr/internal.h"
#include "sema/intrinsics/intrinsic.h"

enum { MAX_GRID_SIDE = 65535, MAX_GRID_GROUPS = 16777215, MAX_NODE_RECURSION = 32 };

/* Records */

static bool can_hold_grid(const Type *type)
{
    const Type *element = type_without_arrays(type);
    return type_is_numeric(element) && element->kind != TYPE_MATRIX && type->scalar_count <= 3 &&
           (element->scalar == SCALAR_UINT || element->scalar == SCALAR_UINT16);
}

/* Returns the field that is SV_DispatchGrid, or else `found`, which came before the struct. */
static const Field *find_grid_field(Context *ctx, const Type *type, const Field *found)
{
    context_check_stack(ctx, ctx->progress);
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < type->record->fields.count; i++) {
        const Field *field = type->record->fields.items[i];
        Semantic semantic = field->semantic;
        if (!semantic.name || !text_equal_ignoring_case(semantic.name->text, "SV_DispatchGrid")) {
            found = find_grid_field(ctx, field->type, found);
            continue;
        }
        if (found)
            diag_error(ctx, field->span, DIAG_BAD_SEMANTIC, "the record already has %N",
                       semantic.name);
        else if (!can_hold_grid(field->type))
            diag_error(ctx, field->span, DIAG_BAD_SEMANTIC,
                       "%N needs one to three unsigned integers of 16 or 32 bits, found %T",
                       semantic.name, field->type);
        found = field;
    }
    return found;
}

void check_node_record(Checker *checker, const Type *record, Span use)
{
    if (record->record->is_complete && !record->scalar_count)
        diag_error(checker->ctx, use, DIAG_BAD_TYPE, "a node's record cannot be empty, as %T is",
                   record);
}

Expr *index_node_object(Checker *checker, Expr *object, Expr *index, Span span)
{
    const Type *type = object->type;
    if (type->object < OBJECT_NODE_OUTPUT) {
        Expr *record = expr_with_operands(checker, EXPR_INDEX, type->element, object, index, span);
        record->flags =
            EXPR_IS_LVALUE | (object_info(type->object)->is_writable ? 0 : EXPR_IS_CONST);
        return record;
    }
    const Type *output =
        type_object(checker->ctx, &checker->program->types,
                    type->element ? OBJECT_NODE_OUTPUT : OBJECT_EMPTY_OUTPUT, type->element, 0, 0);
    return expr_with_operands(checker, EXPR_INDEX, output, object, index, span);
}

Expr *finish_foreign_call(Checker *checker, Expr *call)
{
    if (expr_is_error(call))
        return call;
    Expr *object = call->arguments[0];
    const char *method = intrinsic_name(call->intrinsic);
    if (strcmp(method, "Get") == 0) {
        Expr *index = call->argument_count > 1
                          ? call->arguments[1]
                          : expr_constant(checker, type_scalar(SCALAR_UINT), 0, call->span);
        return index_node_object(checker, object, index, call->span);
    }
    if (strcmp(method, "FinishedCrossGroupSharing") == 0 &&
        !attribute_find(object->type->element->record->attributes, ATTRIBUTE_NODE_TRACK_SHARING))
        diag_error(checker->ctx, call->span, DIAG_BAD_ARGUMENT,
                   "'%s' needs the attribute 'NodeTrackRWInputSharing' on %T", method,
                   object->type->element);
    return call;
}

/* Parameters */

static bool is_object_between(const Type *type, ObjectKind first, ObjectKind last)
{
    return type->kind == TYPE_OBJECT && type->object >= first && type->object <= last;
}

static bool is_node_output(const Type *type)
{
    return is_object_between(type, OBJECT_NODE_OUTPUT, OBJECT_EMPTY_OUTPUT_ARRAY);
}

static bool is_coalesced_input(const Type *type)
{
    return is_object_between(type, OBJECT_EMPTY_INPUT, OBJECT_RW_GROUP_INPUTS);
}

/* What a parameter must be to take an attribute, or NULL if it is that. */
static const char *unmet_parameter_need(const Type *type, AttributeKind kind)
{
    switch (kind) {
    case ATTRIBUTE_NODE_MAX_RECORDS:
        return is_node_output(type) || is_coalesced_input(type)
                   ? NULL
                   : "a node's output or coalesced input";
    case ATTRIBUTE_NODE_ID:
    case ATTRIBUTE_NODE_SHARED_MAX_RECORDS:
    case ATTRIBUTE_NODE_ALLOW_SPARSE: return is_node_output(type) ? NULL : "a node's output";
    case ATTRIBUTE_NODE_ARRAY_SIZE:
    case ATTRIBUTE_NODE_UNBOUNDED_SPARSE:
        return is_node_output(type) && object_info(type->object)->is_arrayed
                   ? NULL
                   : "an array of a node's outputs";
    default: return NULL;
    }
}

static void check_parameter_attributes(Context *ctx, const Variable *parameter)
{
    for (const Attribute *attribute = parameter->attributes;
         attribute && parameter->type->kind != TYPE_ERROR; attribute = attribute->next) {
        const char *need = unmet_parameter_need(parameter->type, attribute->kind);
        if (need)
            diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE,
                       "the attribute '%s' belongs on %s, not on %T",
                       attribute_spelling(attribute->kind), need, parameter->type);
        else if (attribute->kind == ATTRIBUTE_NODE_ARRAY_SIZE &&
                 attribute->arguments[0].integer != UINT32_MAX &&
                 attribute_find(parameter->attributes, ATTRIBUTE_NODE_UNBOUNDED_SPARSE))
            diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE,
                       "'NodeArraySize' contradicts 'UnboundedSparseNodes'");
    }
}

/* Node shaders */

static void check_shared_limit(Context *ctx, const Function *node, const Variable *output)
{
    const Attribute *shared = attribute_find(output->attributes, ATTRIBUTE_NODE_SHARED_MAX_RECORDS);
    for (uint32_t i = 0; shared && i < node->parameter_count; i++) {
        const Variable *other = node->parameters[i];
        if (other != output && other->name && name_is(other->name, shared->arguments[0].string) &&
            (is_node_output(other->type) || other->type->kind == TYPE_ERROR))
            return;
    }
    if (shared)
        diag_error(ctx, shared->span, DIAG_BAD_ATTRIBUTE, "'%s' is not another output of %N",
                   shared->arguments[0].string, node->name);
}

static const char *launch_of_input(const Type *input)
{
    return is_coalesced_input(input)              ? "coalescing"
           : input->object >= OBJECT_THREAD_INPUT ? "thread"
                                                  : "broadcasting";
}

/* Returns whether the node's input record may have SV_DispatchGrid. */
static bool check_node_parameters(Context *ctx, const Function *node, const char *launch)
{
    bool has_input = false, has_grid = false;
    for (uint32_t i = 0; i < node->parameter_count; i++) {
        const Variable *parameter = node->parameters[i];
        const Type *type = parameter->type;
        check_parameter_attributes(ctx, parameter);
        check_shared_limit(ctx, node, parameter);
        has_grid |= type->kind == TYPE_ERROR;
        if (!is_object_between(type, OBJECT_DISPATCH_INPUT, OBJECT_RW_GROUP_INPUTS))
            continue;
        if (has_input)
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT, "a node has at most one input");
        else if (!text_equal_ignoring_case(launch, launch_of_input(type)))
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                       "%T is for a %s node, but %N is a %s node", type, launch_of_input(type),
                       node->name, launch);
        has_input = true;
        has_grid |= type->element && find_grid_field(ctx, type->element, NULL);
    }
    return has_grid;
}

static void check_grid_size(Context *ctx, const Attribute *grid)
{
    uint64_t groups = 1;
    for (uint32_t i = 0; i < 3; i++)
        groups *= grid->arguments[i].integer > MAX_GRID_SIDE ? 0 : grid->arguments[i].integer;
    if (!groups || groups > MAX_GRID_GROUPS)
        diag_error(ctx, grid->span, DIAG_BAD_ATTRIBUTE,
                   "'%s' takes from 1 to %u groups along each side, and at most %u in all",
                   attribute_spelling(grid->kind), MAX_GRID_SIDE, MAX_GRID_GROUPS);
}

static void check_dispatch_grid(Context *ctx, const Function *node, bool broadcasts,
                                bool has_grid_field)
{
    const Attribute *fixed = attribute_find(node->attributes, ATTRIBUTE_NODE_DISPATCH_GRID);
    const Attribute *grid =
        fixed ? fixed : attribute_find(node->attributes, ATTRIBUTE_NODE_MAX_DISPATCH_GRID);
    if (grid && !broadcasts)
        diag_error(ctx, grid->span, DIAG_BAD_ATTRIBUTE, "'%s' is only for a broadcasting node",
                   attribute_spelling(grid->kind));
    else if (broadcasts && !fixed && !(grid && has_grid_field))
        diag_error(ctx, node->span, DIAG_BAD_ENTRY_POINT,
                   "%N needs 'NodeDispatchGrid', or 'NodeMaxDispatchGrid' and an input record with "
                   "SV_DispatchGrid",
                   node->name);
    else if (grid)
        check_grid_size(ctx, grid);
}

static void check_node_threads(Context *ctx, const Function *node, bool is_one_thread)
{
    const Attribute *size = attribute_find(node->attributes, ATTRIBUTE_NUM_THREADS);
    if (!size && !is_one_thread)
        diag_error(ctx, node->span, DIAG_BAD_ENTRY_POINT,
                   "the node %N needs a 'numthreads' attribute", node->name);
    else if (size && is_one_thread &&
             (size->arguments[0].integer != 1 || size->arguments[1].integer != 1 ||
              size->arguments[2].integer != 1))
        diag_error(ctx, size->span, DIAG_BAD_ATTRIBUTE,
                   "a thread node has 'numthreads' of (1, 1, 1)");
}

void check_node_shader(Context *ctx, const Function *function)
{
    const Attribute *shader = attribute_find(function->attributes, ATTRIBUTE_SHADER);
    if (!shader || !text_equal_ignoring_case(shader->arguments[0].string, "node"))
        return;
    const Attribute *given = attribute_find(function->attributes, ATTRIBUTE_NODE_LAUNCH);
    const char *launch = given ? given->arguments[0].string : "broadcasting";
    bool has_grid_field = check_node_parameters(ctx, function, launch);
    check_dispatch_grid(ctx, function, text_equal_ignoring_case(launch, "broadcasting"),
                        has_grid_field);
    check_node_threads(ctx, function, text_equal_ignoring_case(launch, "thread"));
    const Attribute *depth =
        attribute_find(function->attributes, ATTRIBUTE_NODE_MAX_RECURSION_DEPTH);
    if (depth && depth->arguments[0].integer > MAX_NODE_RECURSION)
        diag_error(ctx, depth->span, DIAG_BAD_ATTRIBUTE,
                   "'NodeMaxRecursionDepth' must be at most %u", MAX_NODE_RECURSION);
    if (function->return_type->kind > TYPE_VOID)
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT,
                   "a node returns nothing, but %N returns %T", function->name,
                   function->return_type);
}
