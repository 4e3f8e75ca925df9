/* The SPIR-V types of values, which carry no layout. */
#include "codegen/inline/inline.h"
#include "codegen/lower/value.h"
#include "codegen/resources/resources.h"

const Type *part_type(const Type *type, uint32_t index)
{
    switch (type->kind) {
    case TYPE_STRUCT: return type->record->members.items[index].type;
    case TYPE_MATRIX: return type_vector(type->scalar, type->columns);
    case TYPE_ARRAY:
    case TYPE_OBJECT: return type->element;
    default: return type_scalar(type->scalar);
    }
}

uint32_t part_count(const Type *type)
{
    switch (type->kind) {
    case TYPE_STRUCT: return type->record->members.count;
    case TYPE_MATRIX: return type->rows;
    case TYPE_ARRAY:
    case TYPE_OBJECT: return type->length;
    default: return type->columns;
    }
}

bool type_is_bulky(Context *ctx, const Type *type)
{
    context_check_stack(ctx, ctx->progress);
    if (type->scalar_count > SMALL_AGGREGATE || type_is_long_array(type))
        return true;
    if (type->kind == TYPE_VECTOR)
        return type->columns > SMALL_VECTOR;
    if (type->kind == TYPE_ARRAY)
        return type_is_bulky(ctx, type->element);
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < part_count(type); i++) {
        if (type_is_bulky(ctx, part_type(type, i)))
            return true;
    }
    return false;
}

Value lower_specialized(Lowering *l, const Expr *expr, Scalar scalar)
{
    bool was_specializing = l->is_specializing;
    l->is_specializing = true;
    Value value = ir_specialize(l->ir, ir_convert(l->ir, lower_expr(l, expr), scalar));
    l->is_specializing = was_specializing;
    if (!value)
        diag_fatal(l->ctx, expr->span, DIAG_NOT_SUPPORTED,
                   "a size that needs more than integer arithmetic on specialization constants is "
                   "not supported");
    return value;
}

Value lower_array_length(Lowering *l, const Type *array)
{
    if (array->kind != TYPE_ARRAY || !array->length_expr)
        return array->length ? ir_uint(l->ir, array->length) : 0;
    return lower_specialized(l, array->length_expr, array->length_expr->type->scalar);
}

static Value lower_array_type(Lowering *l, const Type *type)
{
    Ir *ir = l->ir;
    Value element = lower_type(l, type->element);
    if (!type_is_chunked(type))
        return ir_array_type(ir, element, lower_array_length(l, type), 0);
    Value chunk = ir_array_type(ir, element, ir_uint(ir, ARRAY_CHUNK), 0);
    return ir_array_type(ir, chunk, ir_uint(ir, (type->length - 1) / ARRAY_CHUNK + 1), 0);
}

static Value lower_struct_type(Lowering *l, const Type *type)
{
    const Record *record = type->record;
    Value *members = parts_new(l, record->members.count);
    for (uint32_t i = 0; i < record->members.count; i++)
        members[i] = lower_type(l, record->members.items[i].type);
    Value lowered = ir_unique(l->ir, SpvOpTypeStruct, 0, members, record->members.count);
    if (UNLIKELY(l->program->has_inline_attributes))
        apply_member_attributes(l, lowered, record, NULL);
    if (!l->ctx->options.optimize && record->name) {
        ir_name(l->ir, lowered, IR_WHOLE, record->name->text);
        for (uint32_t i = 0; i < record->members.count; i++) {
            if (record->members.items[i].field->name)
                ir_name(l->ir, lowered, i, record->members.items[i].field->name->text);
        }
    }
    return lowered;
}

/* A matrix with rows, or a spread vector. */
static Value lower_type_of_parts(Lowering *l, const Type *type)
{
    Value part = lower_type(l, part_type(type, 0));
    if (type->kind == TYPE_MATRIX && scalar_is_float(type->scalar))
        return IR_TYPE(l->ir, SpvOpTypeMatrix, part, IR_LITERAL(type->rows));
    return ir_array_type(l->ir, part, ir_uint(l->ir, part_count(type)), 0);
}

Value handle_type(Lowering *l)
{
    if (!l->handle_type) {
        Value number = ir_numeric_type(l->ir, SCALAR_UINT, 1);
        l->handle_type = ir_unique(l->ir, SpvOpTypeStruct, 0, IR_LIST(number, number));
    }
    return l->handle_type;
}

static Value make_type(Lowering *l, const Type *type)
{
    context_check_stack(l->ctx, l->ctx->progress);
    switch (type->kind) {
    case TYPE_VECTOR:
    case TYPE_MATRIX: return lower_type_of_parts(l, type);
    case TYPE_ARRAY: return lower_array_type(l, type);
    case TYPE_STRUCT: return lower_struct_type(l, type);
    case TYPE_SPIRV: return lower_spirv_type(l, type);
    case TYPE_POINTER: return buffer_pointer_type(l, type->element);
    case TYPE_OBJECT: return type->has_object ? handle_type(l) : lower_array_type(l, type);
    default: return ir_void_type(l->ir);
    }
}

Value lower_type(Lowering *l, const Type *type)
{
    if (type->kind >= TYPE_SCALAR && type->kind <= TYPE_ENUM && !type_computes_by_parts(l, type))
        return ir_numeric_type(l->ir, type->scalar, type->rows * type->columns);
    if (type->id < BUILTIN_TYPE_COUNT)
        return make_type(l, type);
    Value *lowered = &l->types[type->id - BUILTIN_TYPE_COUNT];
    if (!*lowered)
        *lowered = make_type(l, type);
    return *lowered;
}
