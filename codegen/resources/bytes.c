/* The methods of byte address buffers, which the module sees as arrays of 32-bit words. A value
 * lies in them with each scalar on a multiple of its own size. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/lower/value.h"
#include "codegen/resources/descriptors.h"
#include "sema/marks.h"

typedef struct ByteAccess {
    Lowering *l;
    Value words; /* a pointer to the array */
    bool is_fixed;
    /* Offsets count from `first_word`, or if that is 0, from an `address` that may be mid-word. */
    Value address, first_word;
    /* A 16-bit store to the low half of a word, held back in case the high half follows. */
    Value held_half;
    uint32_t held_offset;
} ByteAccess;

static ByteAccess begin_byte_access(Lowering *l, const Call *call, const Type *type)
{
    Ir *ir = l->ir;
    const Resource *buffer = &call->arguments[0].resource;
    interlock_before_access(l, buffer);
    Value block = descriptor_pointer(l, descriptor_of(buffer), buffer->index);
    Value address = call->arguments[1].value;
    ByteAccess access = {.l = l,
                         .words = ir_access(ir, block, ir_uint(ir, 0)),
                         .is_fixed = descriptor_of(buffer)->is_read_only,
                         .address = address};
    if (type_natural_alignment(type) >= 4 ||
        (ir_is_constant(ir, address) && ir_bits(ir, address, 0) % 4 == 0))
        access.first_word = ir_binary_with(ir, OP_SHIFT_RIGHT, address, 2);
    return access;
}

static Value word_pointer(const ByteAccess *access, uint32_t offset)
{
    Ir *ir = access->l->ir;
    Value index = access->first_word
                      ? ir_binary_with(ir, OP_ADD, access->first_word, offset / 4)
                      : ir_binary_with(ir, OP_SHIFT_RIGHT,
                                       ir_binary_with(ir, OP_ADD, access->address, offset), 2);
    return ir_access(ir, access->words, index);
}

/* How far up its word the 16 bits at `offset` lie. */
static Value half_shift(const ByteAccess *access, uint32_t offset)
{
    Ir *ir = access->l->ir;
    if (access->first_word)
        return ir_uint(ir, offset % 4 * 8);
    Value address = ir_binary_with(ir, OP_ADD, access->address, offset);
    return ir_binary_with(ir, OP_SHIFT_LEFT, ir_binary_with(ir, OP_BIT_AND, address, 2), 3);
}

static bool is_list_of_parts(const Type *type)
{
    return type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT || type_is_long_vector(type);
}

/* Where part `index` of such a type starts, given where the one before it ends. */
static uint32_t natural_part_offset(const Type *type, uint32_t index, uint32_t end)
{
    return round_up(end, max_u32(type_natural_alignment(part_type(type, index)), 1));
}

static void require_known_length(Lowering *l, const Type *type)
{
    if (type->kind == TYPE_ARRAY && (type->length_expr || !type->length))
        diag_fatal(l->ctx, l->ctx->progress, DIAG_BAD_LAYOUT,
                   "an array in a buffer needs a length that is known when compiling");
}

static bool part_is_row_major(const Type *type, uint32_t index, bool whole_is_row_major)
{
    if (type->kind != TYPE_STRUCT)
        return whole_is_row_major;
    return (type->record->members.items[index].field->modifiers & MODIFIER(ROW_MAJOR)) != 0;
}

/* The distance between a matrix's rows and between the components of each, in scalars. */
typedef struct MatrixSteps {
    uint32_t row, column;
} MatrixSteps;

static MatrixSteps matrix_steps(const Lowering *l, const Type *type, bool is_row_major)
{
    is_row_major |= l->ctx->options.legacy_buffer_matrix_order;
    return is_row_major ? (MatrixSteps){type->columns, 1} : (MatrixSteps){1, type->rows};
}

/* Loads */

static Value load_word(const ByteAccess *access, uint32_t offset)
{
    Value pointer = word_pointer(access, offset);
    return access->is_fixed ? ir_load_fixed(access->l->ir, pointer)
                            : ir_load(access->l->ir, pointer);
}

static Value load_scalar_bits(const ByteAccess *access, Scalar bits, uint32_t offset)
{
    Ir *ir = access->l->ir;
    Value low = load_word(access, offset);
    if (bits == SCALAR_UINT16)
        return ir_convert(ir, ir_binary(ir, OP_SHIFT_RIGHT, low, half_shift(access, offset)), bits);
    if (bits == SCALAR_UINT)
        return low;
    Value high = load_word(access, offset + 4);
    Value pair = ir_construct(ir, ir_numeric_type(ir, SCALAR_UINT, 2), IR_LIST(low, high));
    return ir_bitcast(ir, ir_numeric_type(ir, bits, 1), pair);
}

/* `step` is the distance between components, in scalars. */
static Value load_byte_vector(const ByteAccess *access, Scalar scalar, uint32_t lanes,
                              uint32_t offset, uint32_t step)
{
    Ir *ir = access->l->ir;
    Scalar bits = integer_of_width(scalar_width(scalar), false);
    Value parts[MAX_SHORT_LENGTH] = {0};
    for (uint32_t i = 0; i < lanes; i++)
        parts[i] = load_scalar_bits(access, bits, offset + i * step * scalar_width(scalar) / 8);
    Value vector =
        lanes == 1 ? parts[0] : ir_construct(ir, ir_numeric_type(ir, bits, lanes), parts, lanes);
    return scalar == SCALAR_BOOL ? ir_convert(ir, vector, scalar)
                                 : ir_bitcast(ir, ir_numeric_type(ir, scalar, lanes), vector);
}

static void refuse_spirv_bytes(Lowering *l, const Type *type)
{
    if (type->kind == TYPE_SPIRV)
        diag_fatal(l->ctx, l->ctx->progress, DIAG_NOT_SUPPORTED,
                   "%T is not supported in a byte address buffer", type);
}

static Value load_bytes(const ByteAccess *access, const Type *type, bool is_row_major,
                        uint32_t offset)
{
    Lowering *l = access->l;
    context_check_stack(l->ctx, l->ctx->progress);
    refuse_spirv_bytes(l, type);
    if (type->kind == TYPE_POINTER)
        return value_convert(l, load_scalar_bits(access, SCALAR_UINT64, offset),
                             type_scalar(SCALAR_UINT64), type);
    if (!is_list_of_parts(type) && !type_has_rows(type))
        return load_byte_vector(access, type->scalar, type->scalar_count, offset, 1);
    require_known_length(l, type);
    Value *parts = parts_new(l, part_count(type));
    MatrixSteps steps = matrix_steps(l, type, is_row_major);
    for (uint32_t i = 0; i < part_count(type); i++) {
        if (type->kind == TYPE_MATRIX) {
            uint32_t start = offset + i * steps.row * scalar_width(type->scalar) / 8;
            parts[i] = load_byte_vector(access, type->scalar, type->columns, start, steps.column);
        } else {
            offset = natural_part_offset(type, i, offset);
            parts[i] = load_bytes(access, part_type(type, i),
                                  part_is_row_major(type, i, is_row_major), offset);
            offset += type_natural_size(part_type(type, i));
        }
    }
    return value_compose(l, type, parts);
}

/* Stores */

/* Another invocation may be writing the word's other half, so only atomics are safe. */
static void store_lone_half(const ByteAccess *access, Value half, uint32_t offset)
{
    Ir *ir = access->l->ir;
    Value pointer = word_pointer(access, offset);
    Value shift = half_shift(access, offset);
    Value kept =
        ir_unary(ir, OP_COMPLEMENT, ir_binary(ir, OP_SHIFT_LEFT, ir_uint(ir, 0xFFFF), shift));
    Value bits = ir_binary(ir, OP_SHIFT_LEFT, ir_convert(ir, half, SCALAR_UINT), shift);
    Value scope = ir_uint(ir, SpvScopeDevice);
    Value relaxed = ir_uint(ir, SpvMemorySemanticsMaskNone);
    IR_DO(ir, SpvOpAtomicAnd, ir_type_of(ir, bits), pointer, scope, relaxed, kept);
    IR_DO(ir, SpvOpAtomicOr, ir_type_of(ir, bits), pointer, scope, relaxed, bits);
}

static void store_held_half(ByteAccess *access)
{
    if (access->held_half)
        store_lone_half(access, access->held_half, access->held_offset);
    access->held_half = 0;
}

static void store_half(ByteAccess *access, Value half, uint32_t offset)
{
    Ir *ir = access->l->ir;
    if (access->held_half && access->held_offset + 2 == offset) {
        Value pair = ir_construct(ir, ir_numeric_type(ir, SCALAR_UINT16, 2),
                                  IR_LIST(access->held_half, half));
        Value word = ir_bitcast(ir, ir_numeric_type(ir, SCALAR_UINT, 1), pair);
        ir_store(ir, word_pointer(access, offset), word);
        access->held_half = 0;
        return;
    }
    store_held_half(access);
    access->held_half = half;
    access->held_offset = offset;
    if (!access->first_word || offset % 4 != 0)
        store_held_half(access);
}

static void store_scalar_bits(ByteAccess *access, Value value, uint32_t offset)
{
    Ir *ir = access->l->ir;
    Scalar bits = ir_node(ir, value)->scalar;
    if (bits == SCALAR_UINT16) {
        store_half(access, value, offset);
        return;
    }
    uint32_t word_count = scalar_width(bits) / 32;
    Value words = ir_bitcast(ir, ir_numeric_type(ir, SCALAR_UINT, word_count), value);
    for (uint32_t i = 0; i < word_count; i++) {
        Value word = ir_extract(ir, words, i);
        ir_store(ir, word_pointer(access, offset + 4 * i), word);
    }
}

static Value vector_bits(Ir *ir, Value vector, Scalar scalar)
{
    if (scalar == SCALAR_BOOL)
        return ir_convert(ir, vector, SCALAR_UINT);
    return ir_bitcast(ir,
                      ir_numeric_type(ir, integer_of_width(scalar_width(scalar), false),
                                      ir_node(ir, vector)->lanes),
                      vector);
}

/* Goes in order of address, so that the halves of a word meet. */
static void store_byte_numbers(ByteAccess *access, Value value, const Type *type, bool is_row_major,
                               uint32_t offset)
{
    Lowering *l = access->l;
    uint32_t rows = type_has_rows(type) ? type->rows : 1, columns = type->scalar_count / rows;
    MatrixSteps steps = rows > 1 ? matrix_steps(l, type, is_row_major) : (MatrixSteps){0, 1};
    Value scalars[MAX_MATRIX_SCALARS] = {0};
    for (uint32_t row = 0; row < rows; row++) {
        Value vector = rows > 1 ? value_part(l, value, type, row) : value;
        Value bits = vector_bits(l->ir, vector, type->scalar);
        for (uint32_t column = 0; column < columns; column++)
            scalars[row * steps.row + column * steps.column] = ir_extract(l->ir, bits, column);
    }
    for (uint32_t i = 0; i < type->scalar_count; i++)
        store_scalar_bits(access, scalars[i], offset + i * scalar_width(type->scalar) / 8);
}

static void store_bytes(ByteAccess *access, Value value, const Type *type, bool is_row_major,
                        uint32_t offset)
{
    Lowering *l = access->l;
    context_check_stack(l->ctx, l->ctx->progress);
    refuse_spirv_bytes(l, type);
    if (type->kind == TYPE_POINTER) {
        store_scalar_bits(access, value_convert(l, value, type, type_scalar(SCALAR_UINT64)),
                          offset);
    } else if (!is_list_of_parts(type)) {
        store_byte_numbers(access, value, type, is_row_major, offset);
    } else {
        require_known_length(l, type);
        for (uint32_t i = 0; i < part_count(type); i++) {
            offset = natural_part_offset(type, i, offset);
            store_bytes(access, value_part(l, value, type, i), part_type(type, i),
                        part_is_row_major(type, i, is_row_major), offset);
            offset += type_natural_size(part_type(type, i));
        }
    }
}

/* Large values, as places. Their long arrays are then copied by a loop, or read where they lie. */

typedef struct ByteSite {
    ByteAccess access;
    uint32_t offset;
    bool is_row_major;
} ByteSite;

static const Place *byte_place(Lowering *l, const Type *type, ByteSite site);

/* A loop would write each 16-bit element on its own, by atomics. */
static bool moves_by_parts(Lowering *l, const Type *type)
{
    require_known_length(l, type);
    return type_is_aggregate(type) && type_is_bulky(l->ctx, type) &&
           (type->kind != TYPE_ARRAY || type_natural_size(type->element) % 4 == 0);
}

static const Place *byte_place_part(Lowering *l, const Place *whole, Value index)
{
    Ir *ir = l->ir;
    const Type *type = whole->type;
    ByteSite site = *(const ByteSite *)whole->custom.data;
    if (type->kind == TYPE_STRUCT) {
        uint32_t member = (uint32_t)ir_bits(ir, index, 0);
        for (uint32_t i = 0; i < member; i++)
            site.offset =
                natural_part_offset(type, i, site.offset) + type_natural_size(part_type(type, i));
        site.offset = natural_part_offset(type, member, site.offset);
        site.is_row_major = part_is_row_major(type, member, site.is_row_major);
        return byte_place(l, part_type(type, member), site);
    }
    if (type->kind != TYPE_ARRAY)
        return NULL;
    require_known_length(l, type);
    uint32_t stride = type_natural_size(type->element);
    index = ir_convert(ir, index, SCALAR_UINT);
    ByteAccess *access = &site.access;
    access->address =
        ir_binary(ir, OP_ADD, access->address, ir_binary_with(ir, OP_MULTIPLY, index, stride));
    access->first_word = access->first_word && stride % 4 == 0
                             ? ir_binary(ir, OP_ADD, access->first_word,
                                         ir_binary_with(ir, OP_MULTIPLY, index, stride / 4))
                             : 0;
    return byte_place(l, type->element, site);
}

static void byte_place_store(Lowering *l, const Place *place, Value value)
{
    ByteSite site = *(const ByteSite *)place->custom.data;
    if (moves_by_parts(l, place->type)) {
        place_store_parts(l, place, value);
        return;
    }
    store_bytes(&site.access, value, place->type, site.is_row_major, site.offset);
    store_held_half(&site.access);
}

static Value byte_place_load(Lowering *l, const Place *place)
{
    const ByteSite *site = place->custom.data;
    return moves_by_parts(l, place->type)
               ? place_load_parts(l, place)
               : load_bytes(&site->access, place->type, site->is_row_major, site->offset);
}

static const Place *byte_place(Lowering *l, const Type *type, ByteSite site)
{
    static const PlaceClass byte_class = {
        .part = byte_place_part, .store = byte_place_store, .load = byte_place_load};
    ByteSite *kept = NEW(l->ctx, ByteSite);
    *kept = site;
    Place *place = place_new(l, PLACE_CUSTOM, type);
    place->is_fixed = site.access.is_fixed;
    place->custom.place_class = &byte_class;
    place->custom.data = kept;
    return place;
}

static const Place *addressed_place(Lowering *l, const Call *call, const Type *type)
{
    ByteSite site = {begin_byte_access(l, call, type), 0, call->expr->op == MATRIX_BY_ROWS};
    return byte_place(l, type, site);
}

Value lower_byte_load(Lowering *l, const Call *call)
{
    if (call->count > 2)
        diag_error(l->ctx, call->expr->arguments[2]->span, DIAG_NOT_SUPPORTED,
                   "the status of a load from a byte address buffer is not supported by Vulkan");
    return place_load(l, addressed_place(l, call, call->expr->type));
}

Value lower_byte_store(Lowering *l, const Call *call)
{
    const Argument *value = &call->arguments[2];
    place_store(l, addressed_place(l, call, value->type), value->value);
    return 0;
}

/* Atomics */

/* The variant is an Atomic. */
Value lower_byte_atomic(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Resource *buffer = &call->arguments[0].resource;
    interlock_before_access(l, buffer);
    Atomic atomic = (Atomic)call_variant(call);
    const Type *type = call->arguments[2].type;
    uint32_t width = scalar_width(type->scalar);
    Scalar element = atomic_computes_floats(atomic, type)
                         ? ir_node(ir, call->arguments[2].value)->scalar
                         : integer_of_width(width, false);
    Value block = element == SCALAR_UINT
                      ? descriptor_pointer(l, descriptor_of(buffer), buffer->index)
                      : descriptor_view_pointer(l, descriptor_of(buffer), buffer->index, element);
    Value words = ir_access(ir, block, ir_uint(ir, 0));
    Value index = ir_binary_with(ir, OP_SHIFT_RIGHT, call->arguments[1].value, 1 + width / 32);
    lower_atomic_on(l, call, 2, atomic, ir_access(ir, words, index));
    return 0;
}
