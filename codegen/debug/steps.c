/* Writes the debug instructions inside functions: scopes, lines and the values of variables. */
#include "codegen/debug/notes.h"
#include "codegen/ir/inline.h"
#include "codegen/lower/value.h"

/* A struct or array that does not exist whole is shown by its parts, up to these limits. */
enum { MAX_PART_DEPTH = 4, MAX_SHOWN_PARTS = 64 };

static void emit_debug(Debug *d, uint32_t instruction, const Value *operands, uint32_t count)
{
    Emitter *e = d->emitter;
    uint32_t words[7 + MAX_PART_DEPTH] = {debug_id(d, ir_void_type(d->ir))};
    assert(4 + count <= COUNT_OF(words));
    words[2] = debug_id(d, d->instruction_set);
    words[3] = instruction;
    for (uint32_t i = 0; i < count; i++)
        words[4 + i] = debug_id(d, operands[i]);
    words[1] = e->next_id++;
    emit_words(e, SECTION_CODE, SpvOpExtInst, words, 4 + count);
}

static void emit_scope(Debug *d, DebugScope *scope)
{
    if (!scope || scope == d->written_scope)
        return;
    d->written_scope = scope;
    const Value operands[] = {debug_scope(d, scope), debug_inlined_at(d, scope)};
    emit_debug(d, DEBUG_INFO(DebugScope), operands, operands[1] ? 2 : 1);
}

/* A line ends with its block, but RenderDoc carries it on, so each block states its own. */
static void emit_origin(Debug *d, IrOrigin origin)
{
    emit_scope(d, origin.scope);
    DebugLine at = debug_line_at(d, origin.offset);
    if (at.source == d->written_line.source && at.line == d->written_line.line)
        return;
    d->written_line = at;
    Value line = ir_uint(d->ir, at.line);
    Value no_column = ir_uint(d->ir, 0);
    if (at.line)
        emit_debug(d, DEBUG_INFO(DebugLine), IR_LIST(at.source, line, line, no_column, no_column));
    else
        emit_debug(d, DEBUG_INFO(DebugNoLine), NULL, 0);
}

/* Values */

/* The type of a matrix's columns, or else the type itself. */
static const IrNode *without_columns(const Ir *ir, Value type)
{
    const IrNode *node = ir_node(ir, type);
    return node->op == SpvOpTypeMatrix ? ir_node(ir, node->operands[0]) : node;
}

static uint32_t find_computed_scalars(const Ir *ir)
{
    uint32_t scalars = 1U << SCALAR_UINT;
    for (Value value = 1; value < ir->nodes.count; value++) {
        const IrNode *node = ir_node(ir, value), *type = ir_node(ir, node->type);
        bool moves_or_resizes =
            node->op == SpvOpLoad || (node->op >= SpvOpUConvert && node->op <= SpvOpFConvert);
        if ((node->flags & (IR_LIVE | IR_REPLACED)) == IR_LIVE && type->lanes && !moves_or_resizes)
            scalars |= 1U << type->scalar;
    }
    return scalars;
}

/* A module that only stores and converts 16-bit numbers lacks the capability for any other use. */
static bool type_is_only_stored(Debug *d, Value type)
{
    const IrNode *node = without_columns(d->ir, type);
    if (!node->lanes || scalar_width(node->scalar) != 16)
        return false;
    if (!d->computed_scalars)
        d->computed_scalars = find_computed_scalars(d->ir);
    return !(d->computed_scalars >> node->scalar & 1);
}

/* Whether mentioning the type asks nothing new of the device. */
static bool type_is_free(const Debug *d, Value type)
{
    const IrNode *node = without_columns(d->ir, type);
    return (type < d->id_capacity && d->emitter->ids[type]) ||
           (node->lanes && scalar_width(node->scalar) == 32);
}

/* The sweep may spoil the components of a vector that nothing uses, unless it is read whole. */
static bool has_all_lanes(const Debug *d, Value value)
{
    const IrNode *node = ir_node(d->ir, value);
    uint32_t all = ir_is_short(node) ? (1U << node->lanes) - 1 : 0;
    return (d->ir->needed_lanes[value] & all) == all || node->op == SpvOpLoad ||
           node->op == SpvOpFunctionCall ||
           (node->op >= SpvOpImageSampleImplicitLod && node->op <= SpvOpImageRead);
}

/* Whether the module has the value here, or can have it at no cost. */
static bool value_exists(Debug *d, Value value)
{
    const IrNode *node = ir_node(d->ir, value);
    if (node->op == SpvOpFunctionParameter)
        return true;
    if (type_is_only_stored(d, node->type))
        return false;
    if (!(node->flags & IR_GLOBAL))
        return (node->flags & IR_LIVE) && (node->op == SpvOpPhi || d->is_written[value]) &&
               has_all_lanes(d, value);
    if (node->flags & IR_LIVE)
        return true;
    bool may_need_extension = node->lanes != 1 && d->ctx->options.replicated_composites;
    return (node->flags & IR_CONSTANT) && !may_need_extension && type_is_free(d, node->type);
}

/* One note's DebugValue instructions. */
typedef struct Showing {
    const DebugNote *note;
    Value operands[3 + MAX_PART_DEPTH]; /* the local, the value, an expression and the indices */
    uint32_t own_depth;                 /* 1 for a member of a split variable, otherwise 0 */
    uint32_t part_count;
    bool shows_any;
} Showing;

static void emit_value(Debug *d, Showing *showing, Value value, uint32_t depth)
{
    emit_origin(d, showing->note->origin);
    showing->operands[1] = value;
    emit_debug(d, DEBUG_INFO(DebugValue), showing->operands, 3 + depth);
}

/* Ends the value that the local was last shown to have, so that it is not taken for the new one. */
static void emit_unknown_value(Debug *d, Showing *showing)
{
    Ir *ir = d->ir;
    const IrNode *local = ir_node(ir, showing->operands[0]);
    if (!map_get(&d->shown_locals, local, showing->note->local->member))
        return;
    Value type = ir_type_of(ir, showing->note->value);
    if (!type || !type_is_free(d, type) || type_is_only_stored(d, type))
        type = ir_numeric_type(ir, SCALAR_UINT, 1);
    emit_value(d, showing, ir_global(ir, SpvOpUndef, type, NULL, 0), showing->own_depth);
}

static void emit_parts(Debug *d, Showing *showing, Value value, const Type *type, uint32_t depth)
{
    if (type_is_handle(type) || type->kind == TYPE_STRING || !value)
        return;
    value = ir_resolve(d->ir, value);
    /* Only an image instruction may take this as an operand. */
    if (ir_written_op(ir_node(d->ir, value)) == SpvOpSampledImage)
        return;
    if (!type->has_object && value_exists(d, value)) {
        if (depth > showing->own_depth && !showing->shows_any)
            emit_unknown_value(d, showing);
        showing->shows_any = true;
        emit_value(d, showing, value, depth);
        return;
    }
    const IrNode *node = ir_node(d->ir, value);
    bool lists_parts = node->op == SpvOpCompositeConstruct || node->op == SpvOpConstantComposite;
    if (!(type_is_aggregate(type) || type_is_long_vector(type)) || type_is_chunked(type) ||
        depth == MAX_PART_DEPTH || !(lists_parts || ir_repeats_part(node)))
        return;
    for (uint32_t i = 0; i < part_count(type) && showing->part_count++ < MAX_SHOWN_PARTS; i++) {
        showing->operands[3 + depth] = ir_uint(d->ir, i);
        emit_parts(d, showing, node->operands[lists_parts ? i : 0], part_type(type, i), depth + 1);
    }
}

static bool can_declare(const Ir *ir, Value pointer)
{
    const IrNode *node = ir_node(ir, pointer);
    return ir_storage_of(ir, pointer) == SpvStorageClassFunction &&
           (node->op == SpvOpFunctionParameter ||
            (node->op == SpvOpVariable && (node->flags & IR_LIVE)));
}

static void emit_note(Debug *d, const DebugNote *note)
{
    const Variable *variable = note->local->variable;
    Value local = debug_local(d, note->local);
    Value expression = debug_describe(d, DEBUG_INFO(DebugExpression), false, NULL, 0);
    uint32_t member = note->local->member;
    Showing showing = {note, {local, note->value, expression}, member != IR_WHOLE, 0, false};
    const Type *type = variable->type;
    if (showing.own_depth) {
        showing.operands[3] = ir_uint(d->ir, member);
        type = part_type(type, member);
    }
    debug_id(d, local);
    if (note->is_pointer) {
        if (can_declare(d->ir, note->value)) {
            emit_origin(d, note->origin);
            emit_debug(d, DEBUG_INFO(DebugDeclare), showing.operands, 3 + showing.own_depth);
        }
        return;
    }
    Value value = note->value;
    if (!value && variable->constant && type_holds_numbers(type))
        value = value_from_constant(d->lowering, variable->constant, type);
    emit_parts(d, &showing, value, type, showing.own_depth);
    if (!showing.shows_any)
        emit_unknown_value(d, &showing);
    map_put(d->ctx, &d->shown_locals, ir_node(d->ir, local), member, showing.shows_any ? d : NULL);
}

/* Blocks */

/* Writes the block's notes that stand before the node of this number. */
static void emit_notes(Debug *d, const IrBlock *block, Value position)
{
    DebugBlock *notes = debug_block(d, block);
    for (; notes->first && notes->first->position <= position; notes->first = notes->first->next)
        emit_note(d, notes->first);
}

void debug_emit_definition(Debug *d, const IrFunction *function)
{
    DebugScope *scope = map_get(&d->function_scopes, function, 0);
    emit_scope(d, scope);
    emit_debug(d, DEBUG_INFO(DebugFunctionDefinition),
               IR_LIST(debug_scope(d, scope), function->value));
}

void debug_emit_before(Debug *d, const IrBlock *block, Value value)
{
    emit_notes(d, block, value);
    if (value < d->ir->origins.count)
        emit_origin(d, d->ir->origins.items[value]);
    d->is_written[value] = true;
}

void debug_emit_block_end(Debug *d, const IrBlock *block)
{
    if (block->is_reachable)
        emit_notes(d, block, UINT32_MAX);
    if (block->next && block->next->host)
        return;
    if (block->is_reachable)
        emit_origin(d, debug_block(d, block)->exit);
    d->written_scope = NULL;
    d->written_line = (DebugLine){0};
}
