/* Describes types. A debugger finds the parts of a value by their numbers, so a description has the
 * shape of the SPIR-V type, and the names of the source. */
#include "codegen/debug/notes.h"

enum { COMPOSITE_OPERANDS = 9 };

static uint32_t bits_operand(Debug *d, uint32_t bytes)
{
    return ir_literal(d->ir, min_u32(bytes, INT32_MAX / 8) * 8);
}

const char *debug_spelling(Debug *d, const Type *type)
{
    Text name = {0};
    type_spell(d->ctx, &name, type);
    return text_finish(d->ctx, &name);
}

static Value type_name(Debug *d, const Type *type)
{
    return ir_string(d->ir, debug_spelling(d, type));
}

static Value describe_basic(Debug *d, const Type *type, Scalar scalar)
{
    uint32_t encoding = scalar == SCALAR_BOOL      ? DEBUG_INFO(Boolean)
                        : scalar_is_float(scalar)  ? DEBUG_INFO(Float)
                        : scalar_is_signed(scalar) ? DEBUG_INFO(Signed)
                                                   : DEBUG_INFO(Unsigned);
    return DESCRIBE(d, TypeBasic, type_name(d, type), IR_LITERAL(scalar_width(scalar)),
                    IR_LITERAL(encoding), IR_LITERAL(DEBUG_INFO(None)));
}

static Value describe_numeric(Debug *d, const Type *type)
{
    uint32_t lanes = type_has_rows(type) ? type->columns : type->scalar_count;
    Value scalar = debug_type(d, type_scalar(type->scalar));
    if (type_is_long_vector(type)) /* DebugTypeVector takes at most four components. */
        return DESCRIBE(d, TypeArray, scalar, IR_LITERAL(lanes));
    Value vector = lanes > 1 ? DESCRIBE(d, TypeVector, scalar, IR_LITERAL(lanes)) : scalar;
    if (!type_has_rows(type))
        return vector;
    if (!scalar_is_float(type->scalar))
        return DESCRIBE(d, TypeArray, vector, IR_LITERAL(type->rows));
    /* Each of HLSL's rows is one of SPIR-V's columns. */
    return DESCRIBE(d, TypeMatrix, vector, IR_LITERAL(type->rows), ir_bool(d->ir, true));
}

static Value describe_member(Debug *d, Value name, const Type *type, Span span, uint32_t offset,
                             uint32_t size)
{
    DebugLine at = debug_line_at(d, span.begin);
    const uint32_t operands[] = {name,
                                 debug_type(d, type),
                                 LINE_OPERANDS(d, at),
                                 bits_operand(d, offset),
                                 bits_operand(d, size),
                                 IR_LITERAL(DEBUG_INFO(FlagIsPublic))};
    return debug_describe(d, DEBUG_INFO(DebugTypeMember), true, operands, COUNT_OF(operands));
}

static Value describe_composite(Debug *d, Value name, Span span, uint32_t size, uint32_t flags,
                                const Value *members, uint32_t count)
{
    DebugLine at = debug_line_at(d, span.begin);
    const uint32_t head[COMPOSITE_OPERANDS] = {
        name, IR_LITERAL(DEBUG_INFO(Structure)),           LINE_OPERANDS(d, at), d->unit, name,
        size, IR_LITERAL(DEBUG_INFO(FlagIsPublic) | flags)};
    uint32_t *operands = NEW_ARRAY(d->ctx, uint32_t, COMPOSITE_OPERANDS + count);
    memcpy(operands, head, sizeof head);
    for (uint32_t i = 0; i < count; i++)
        operands[COMPOSITE_OPERANDS + i] = members[i];
    return debug_describe(d, DEBUG_INFO(DebugTypeComposite), false, operands,
                          COMPOSITE_OPERANDS + count);
}

/* A base class goes by its type, and bit-fields that share an integer by all their names. `*field`
 * moves on to the next member's first field. */
static Value member_name(Debug *d, const Record *record, uint32_t member, uint32_t *field)
{
    Text name = {0};
    for (; *field < record->fields.count && record->fields.items[*field]->member <= member;
         ++*field) {
        const Field *part = record->fields.items[*field];
        if (part->is_base)
            type_spell(d->ctx, &name, part->type);
        if (part->name && name.count)
            text_append_string(d->ctx, &name, "|");
        if (part->name)
            text_append_string(d->ctx, &name, part->name->text);
    }
    return ir_string(d->ir, text_finish(d->ctx, &name));
}

/* A variable has no layout in memory, so the offsets are those that `sizeof` goes by. */
static Value describe_struct(Debug *d, const Type *type)
{
    const Record *record = type->record;
    Value *members = NEW_ARRAY(d->ctx, Value, record->members.count);
    for (uint32_t i = 0, field = 0, offset = 0; i < record->members.count; i++) {
        const Member *member = &record->members.items[i];
        uint32_t size = type_natural_size(member->type);
        uint32_t alignment = max_u32(type_natural_alignment(member->type), 1);
        offset = (offset + alignment - 1) / alignment * alignment;
        members[i] = describe_member(d, member_name(d, record, i, &field), member->type,
                                     member->field->span, offset, size);
        offset += size;
    }
    return describe_composite(
        d, type_name(d, type), record->span, bits_operand(d, record->natural_size),
        DEBUG_INFO(FlagUnknownPhysicalLayout), members, record->members.count);
}

Value debug_buffer_type(Debug *d, const Buffer *buffer, const Layout *layout)
{
    Value *members = NEW_ARRAY(d->ctx, Value, layout->member_count);
    for (uint32_t i = 0; i < layout->member_count; i++) {
        const Variable *variable = buffer->members.items[i];
        const MemberLayout *member = &layout->members[i];
        members[member->index] =
            describe_member(d, ir_string(d->ir, variable->name->text), variable->type,
                            variable->span, member->offset, member->layout->size);
    }
    return describe_composite(d, ir_string(d->ir, buffer->name->text), buffer->span,
                              bits_operand(d, layout->size), 0, members, layout->member_count);
}

static Value describe_type(Debug *d, const Type *type)
{
    context_check_stack(d->ctx, d->ctx->progress);
    switch (type->kind) {
    case TYPE_VOID: return ir_void_type(d->ir);
    case TYPE_SCALAR:
    case TYPE_ENUM: return describe_basic(d, type, type->scalar);
    case TYPE_POINTER: return describe_basic(d, type, SCALAR_UINT64);
    case TYPE_VECTOR:
    case TYPE_MATRIX: return describe_numeric(d, type);
    case TYPE_STRUCT: return describe_struct(d, type);
    default: break;
    }
    if (type->kind == TYPE_ARRAY || type_is_object_of(type, CLASS_PATCH))
        return DESCRIBE(d, TypeArray, debug_type(d, type->element),
                        ir_literal(d->ir, type->length));
    /* The specification marks an opaque type with @, and gives it no size. */
    Value name = ir_string(d->ir, text_printf(d->ctx, "@%s", debug_spelling(d, type)));
    Value no_size = debug_describe(d, DEBUG_INFO(DebugInfoNone), false, NULL, 0);
    return describe_composite(d, name, NO_SPAN, no_size, 0, NULL, 0);
}

Value debug_type(Debug *d, const Type *type)
{
    Value *known = map_get(&d->types, type, 0);
    if (!known) {
        known = NEW(d->ctx, Value);
        *known = describe_type(d, type);
        map_put(d->ctx, &d->types, type, 0, known);
    }
    return *known;
}
