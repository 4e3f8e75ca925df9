/* Turns types and their layouts into the host's. */
#include "codegen/spirv_supplement.h"
#include "driver/reflect/reflector.h"
#include "sema/spirv_type.h"

const char *reflect_type_name(Context *ctx, const Type *type)
{
    Text text = {0};
    type_spell(ctx, &text, type);
    return text_finish(ctx, &text);
}

const hlslc_type *reflected_without_arrays(const hlslc_type *type)
{
    while (type->kind == HLSLC_TYPE_ARRAY && type->element)
        type = type->element;
    return type;
}

static hlslc_scalar reflected_scalar(Scalar scalar)
{
    return scalar == SCALAR_BOOL      ? HLSLC_SCALAR_BOOL
           : scalar_is_float(scalar)  ? HLSLC_SCALAR_FLOAT
           : scalar_is_signed(scalar) ? HLSLC_SCALAR_INT
                                      : HLSLC_SCALAR_UINT;
}

static hlslc_type_kind reflected_kind(const Type *type)
{
    switch (type->kind) {
    case TYPE_VECTOR: return HLSLC_TYPE_VECTOR;
    case TYPE_MATRIX: return HLSLC_TYPE_MATRIX;
    case TYPE_SPIRV: /* with a size and no members, unless it is a number */
    case TYPE_STRUCT: return HLSLC_TYPE_STRUCT;
    case TYPE_POINTER: return HLSLC_TYPE_POINTER;
    case TYPE_ARRAY:
    case TYPE_OBJECT: return HLSLC_TYPE_ARRAY; /* an object here is a buffer of elements */
    default: return HLSLC_TYPE_SCALAR;
    }
}

/* The literal that is operand `index` of a type of inline SPIR-V, or 0. */
static uint32_t spirv_literal(const SpirvType *spirv, uint32_t index)
{
    const TemplateArgument *number = spirv_operand_value(spirv->operands[index].type);
    return number ? (uint32_t)number->value : 0;
}

static void describe_shape(Context *ctx, hlslc_type *reflected, const Type *type);

/* An inline integer, IEEE float or vector of those is described as HLSL's are. */
static COLD void describe_spirv_number(Context *ctx, hlslc_type *reflected, const SpirvType *spirv)
{
    bool is_integer = spirv->opcode == SpvOpTypeInt && spirv->operand_count == 2;
    if (is_integer || (spirv->opcode == SpvOpTypeFloat && spirv->operand_count == 1)) {
        reflected->kind = HLSLC_TYPE_SCALAR;
        reflected->scalar = !is_integer               ? HLSLC_SCALAR_FLOAT
                            : spirv_literal(spirv, 1) ? HLSLC_SCALAR_INT
                                                      : HLSLC_SCALAR_UINT;
        reflected->bits = spirv_literal(spirv, 0);
        reflected->rows = reflected->columns = 1;
    } else if (spirv->opcode == SpvOpTypeVector && spirv->operand_count == 2) {
        hlslc_type component = {0};
        context_check_stack(ctx, ctx->progress);
        describe_shape(ctx, &component, spirv->operands[0].type);
        if (component.kind != HLSLC_TYPE_SCALAR)
            return;
        reflected->kind = HLSLC_TYPE_VECTOR;
        reflected->scalar = component.scalar;
        reflected->bits = component.bits;
        reflected->rows = 1;
        reflected->columns = spirv_literal(spirv, 1);
    }
}

/* Fills in what needs neither a layout nor other types. */
static void describe_shape(Context *ctx, hlslc_type *reflected, const Type *type)
{
    reflected->kind = reflected_kind(type);
    reflected->name = reflect_type_name(ctx, type);
    reflected->length = type->kind == TYPE_ARRAY ? type->length : 0;
    if (type->kind == TYPE_SPIRV)
        describe_spirv_number(ctx, reflected, type->spirv);
    if (!type_holds_numbers(type))
        return;
    reflected->scalar = reflected_scalar(type->scalar);
    reflected->bits = scalar_width(type->scalar);
    reflected->rows = type->rows;
    reflected->columns = type->columns;
}

static hlslc_type *new_reflected_type(Reflector *r, const void *key)
{
    context_check_stack(r->ctx, r->ctx->progress);
    hlslc_type *reflected = NEW(r->ctx, hlslc_type);
    map_put(r->ctx, &r->made, key, 0, reflected);
    return reflected;
}

static const hlslc_type *reflect_layout(Reflector *r, const Layout *layout, const char *name);

static hlslc_member *new_reflected_member(Reflector *r, const Name *name, const hlslc_type *type,
                                          uint32_t offset)
{
    hlslc_member *member = NEW(r->ctx, hlslc_member);
    *member = (hlslc_member){name ? arena_copy_string(r->ctx, name->text) : "", type, offset, 0, 0};
    return member;
}

static hlslc_member *reflect_member(Reflector *r, const MemberLayout *placed, const Name *name)
{
    return new_reflected_member(r, name, reflect_layout(r, placed->layout, NULL), placed->offset);
}

/* `layout` is NULL outside buffers. */
static void reflect_fields(Reflector *r, hlslc_type *reflected, const Record *record,
                           const Layout *layout)
{
    const hlslc_member **members = NEW_ARRAY(r->ctx, const hlslc_member *, record->fields.count);
    for (uint32_t i = 0; i < record->fields.count; i++) {
        const Field *field = record->fields.items[i];
        hlslc_member *member =
            layout ? reflect_member(r, &layout->members[field->member], field->name)
                   : new_reflected_member(r, field->name, reflect_type(r, field->type), 0);
        member->bit_offset = field->bit_offset;
        member->bit_width = field->bit_width;
        members[i] = member;
    }
    reflected->members = members;
    reflected->member_count = record->fields.count;
}

const hlslc_type *reflect_type(Reflector *r, const Type *type)
{
    hlslc_type *reflected = map_get(&r->made, type, 0);
    if (reflected)
        return reflected;
    reflected = new_reflected_type(r, type);
    describe_shape(r->ctx, reflected, type);
    if (type->element)
        reflected->element = reflect_type(r, type->element);
    if (type->kind == TYPE_STRUCT)
        reflect_fields(r, reflected, type->record, NULL);
    return reflected;
}

static void reflect_block_members(Reflector *r, hlslc_type *reflected, const Layout *layout)
{
    const hlslc_member **members = NEW_ARRAY(r->ctx, const hlslc_member *, layout->member_count);
    for (uint32_t i = 0; i < layout->member_count; i++)
        members[i] = reflect_member(r, &layout->members[i], layout->members[i].name);
    reflected->members = members;
    reflected->member_count = layout->member_count;
}

/* `name` is for a cbuffer, tbuffer or counter, which has no type to take one from. */
static const hlslc_type *reflect_layout(Reflector *r, const Layout *layout, const char *name)
{
    const Type *type = layout->type;
    hlslc_type *reflected = map_get(&r->made, layout, 0);
    if (reflected)
        return reflected;
    reflected = new_reflected_type(r, layout);
    reflected->size = layout->size;
    reflected->stride = layout->stride;
    reflected->is_row_major = layout->is_row_major;
    if (!type) {
        reflected->kind = HLSLC_TYPE_STRUCT;
        reflected->name = arena_copy_string(r->ctx, name);
        reflect_block_members(r, reflected, layout);
        return reflected;
    }

    describe_shape(r->ctx, reflected, type);
    if (type->kind == TYPE_STRUCT)
        reflect_fields(r, reflected, type->record, layout);
    else if (type->kind == TYPE_POINTER)
        reflected->element = reflect_layout(
            r, layout_of_pointee(r->interface, type->element, r->ctx->progress), NULL);
    else if (layout->element)
        reflected->element = reflect_layout(r, layout->element, NULL);
    if (type->kind == TYPE_OBJECT && layout->element)
        reflected->name =
            text_printf(r->ctx, "%s[]", reflect_type_name(r->ctx, layout->element->type));
    return reflected;
}

const hlslc_type *reflect_contents(Reflector *r, const Descriptor *descriptor)
{
    r->ctx->progress = descriptor->span;
    return reflect_layout(r, descriptor_layout(r->interface, descriptor),
                          descriptor->buffer ? descriptor->name : "counter");
}
