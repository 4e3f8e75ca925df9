/* Describes source files, functions, scopes and variables. */
#include "codegen/debug/notes.h"
#include "codegen/ir/annotation.h"
#include "layout/interface.h"

enum { DEBUG_INFO_VERSION = 1, DWARF_VERSION = 4 };

Value debug_describe(Debug *d, uint32_t instruction, bool is_unique, const uint32_t *operands,
                     uint32_t count)
{
    Ir *ir = d->ir;
    uint32_t local[16];
    uint32_t *words = count + 2 <= COUNT_OF(local) ? local : NEW_ARRAY(d->ctx, uint32_t, count + 2);
    words[0] = d->instruction_set;
    words[1] = IR_LITERAL(instruction);
    for (uint32_t i = 0; i < count; i++)
        words[2 + i] = ir_is_literal(operands[i]) ? ir_uint(ir, ir_literal_word(ir, operands[i]))
                                                  : operands[i];
    return (is_unique ? ir_unique : ir_global)(ir, SpvOpExtInst, ir_void_type(ir), words,
                                               count + 2);
}

uint32_t debug_id(Debug *d, Value value)
{
    Emitter *e = d->emitter;
    if (d->ir->nodes.count > d->id_capacity) {
        uint32_t capacity = 2 * d->ir->nodes.count;
        uint32_t *ids = NEW_ARRAY(d->ctx, uint32_t, capacity);
        e->ids = memcpy(ids, e->ids, d->id_capacity * sizeof *ids);
        d->id_capacity = capacity;
    }
    return emit_id(e, value);
}

/* Sources */

/* The next string's worth of a file, with only what every reader takes as a line's end. */
static Value take_source_piece(Debug *d, const SourceFile *file, uint32_t *done)
{
    uint32_t size = source_piece_size(file, *done);
    const char *text = file->text + *done;
    char *piece = arena_copy_text(d->ctx, text, size);
    for (uint32_t i = 0; i < size; i++) {
        if (text[i] == '\r' && text[i + 1] != '\n')
            piece[i] = '\n';
        else if (!text[i])
            piece[i] = ' ';
    }
    *done += size;
    return ir_unique_string(d->ir, SpvOpString, piece);
}

/* With a `file`, its text goes into the module. */
static Value describe_source(Debug *d, const char *path, const SourceFile *file)
{
    Value name = ir_string(d->ir, path);
    Value *source = map_get(&d->sources, ir_node(d->ir, name), 0);
    if (source)
        return *source;
    source = NEW(d->ctx, Value);
    map_put(d->ctx, &d->sources, ir_node(d->ir, name), 0, source);
    if (!file)
        return *source = DESCRIBE(d, Source, name);
    uint32_t done = 0;
    *source = DESCRIBE(d, Source, name, take_source_piece(d, file, &done));
    debug_id(d, *source);
    while (done < file->size)
        debug_id(d, DESCRIBE(d, SourceContinued, take_source_piece(d, file, &done)));
    return *source;
}

static Value describe_file(Debug *d, const SourceFile *file)
{
    return describe_source(d, file->path, d->ctx->options.debug_info ? file : NULL);
}

DebugLine debug_line_at(Debug *d, uint32_t offset)
{
    Position at = source_position(d->ctx, offset);
    if (!at.file)
        return (DebugLine){describe_file(d, d->ctx->sources.main_file), 0, 0};
    /* A debugger shows the text in the module, to which #line's numbers do not apply. */
    if (d->ctx->options.debug_info)
        return (DebugLine){describe_file(d, at.file), at.true_line, at.column};
    return (DebugLine){describe_source(d, at.path, NULL), at.line, at.column};
}

void debug_emit_sources(Emitter *e)
{
    Ir *ir = e->ir;
    Debug *d = ir->debug;
    const Sources *sources = &e->ctx->sources;
    d->emitter = e;
    d->id_capacity = ir->nodes.count;
    d->is_written = NEW_ARRAY(e->ctx, bool, ir->nodes.count);
    d->instruction_set = ir_import(ir, "NonSemantic.Shader.DebugInfo.100");
    if (e->ctx->options.spirv_version < 16)
        require_extension(ir, &e->needs, "SPV_KHR_non_semantic_info", NO_SPAN);
    d->unit =
        DESCRIBE(d, CompilationUnit, IR_LITERAL(DEBUG_INFO_VERSION), IR_LITERAL(DWARF_VERSION),
                 describe_file(d, sources->main_file), IR_LITERAL(SpvSourceLanguageHLSL));
    debug_id(d, d->unit);
    for (uint32_t i = 0; i < sources->files.count; i++)
        debug_id(d, describe_file(d, sources->files.items[i]));
}

/* Functions and scopes */

static Value describe_signature(Debug *d, const Function *function)
{
    uint32_t count = 2 + function->parameter_count;
    uint32_t *operands = NEW_ARRAY(d->ctx, uint32_t, count);
    operands[0] = IR_LITERAL(DEBUG_INFO(FlagIsPublic));
    operands[1] = debug_type(d, function->return_type);
    for (uint32_t i = 2; i < count; i++)
        operands[i] = debug_type(d, function->parameters[i - 2]->type);
    return debug_describe(d, DEBUG_INFO(DebugTypeFunction), false, operands, count);
}

/* Inlined copies share a description, but no two SPIR-V functions may. */
static Value describe_function(Debug *d, const Function *function, bool is_inlined)
{
    const char *text = function->name->text;
    if (function->has_this)
        text =
            text_printf(d->ctx, "%s::%s", debug_spelling(d, function->parameters[0]->type), text);
    Value name = ir_string(d->ir, text);
    uint32_t flags = DEBUG_INFO(FlagIsPublic) | DEBUG_INFO(FlagIsDefinition) |
                     (d->ctx->options.optimize ? DEBUG_INFO(FlagIsOptimized) : 0);
    DebugLine at = debug_line_at(d, function->span.begin);
    DebugLine body = function->body ? debug_line_at(d, function->body->span.begin) : at;
    return debug_describe(d, DEBUG_INFO(DebugFunction), !is_inlined,
                          IR_LIST(name, describe_signature(d, function), LINE_OPERANDS(d, at),
                                  d->unit, name, IR_LITERAL(flags), ir_literal(d->ir, body.line)));
}

Value debug_scope(Debug *d, DebugScope *scope)
{
    if (scope->description)
        return scope->description;
    if (!scope->block)
        return scope->description = describe_function(d, scope->function, scope->outer);
    context_check_stack(d->ctx, scope->block->span);
    DebugLine at = debug_line_at(d, scope->block->span.begin);
    return scope->description =
               DESCRIBE(d, LexicalBlock, LINE_OPERANDS(d, at), debug_scope(d, scope->outer));
}

Value debug_inlined_at(Debug *d, DebugScope *scope)
{
    DebugScope *body = scope->body;
    if (body->outer && !body->inlined_at) {
        context_check_stack(d->ctx, body->function->span);
        const uint32_t operands[] = {ir_literal(d->ir, debug_line_at(d, body->call_offset).line),
                                     debug_scope(d, body->outer), debug_inlined_at(d, body->outer)};
        body->inlined_at =
            debug_describe(d, DEBUG_INFO(DebugInlinedAt), true, operands, operands[2] ? 3 : 2);
    }
    return body->inlined_at;
}

/* Variables */

/* Counts from 1, and is 0 for what is no parameter. */
static uint32_t parameter_number(const Function *function, const Variable *variable)
{
    uint32_t number = function->parameter_count;
    while (number && function->parameters[number - 1] != variable)
        number--;
    return number;
}

Value debug_local(Debug *d, DebugLocal *local)
{
    if (local->description)
        return local->description;
    const Variable *variable = local->variable;
    const Function *function = local->scope->function;
    uint32_t number = parameter_number(function, variable);
    uint32_t flags = number == 1 && function->has_this
                         ? DEBUG_INFO(FlagArtificial) | DEBUG_INFO(FlagObjectPointer)
                         : DEBUG_INFO(FlagIsLocal);
    DebugLine at = debug_line_at(d, variable->span.begin);
    const uint32_t operands[] = {ir_string(d->ir, variable->name->text),
                                 debug_type(d, variable->type),
                                 LINE_OPERANDS(d, at),
                                 debug_scope(d, local->scope),
                                 IR_LITERAL(flags),
                                 IR_LITERAL(number)};
    return local->description = debug_describe(d, DEBUG_INFO(DebugLocalVariable), false, operands,
                                               COUNT_OF(operands) - !number);
}

static void emit_global(Debug *d, const char *text, Value type, Span span, Value pointer)
{
    Value name = ir_string(d->ir, text);
    DebugLine at = debug_line_at(d, span.begin);
    debug_id(d, DESCRIBE(d, GlobalVariable, name, type, LINE_OPERANDS(d, at), d->unit, name,
                         pointer, IR_LITERAL(DEBUG_INFO(FlagIsDefinition))));
}

static void emit_descriptor(Debug *d, const Descriptor *descriptor)
{
    Value type = descriptor->buffer
                     ? debug_buffer_type(d, descriptor->buffer,
                                         descriptor_layout(d->lowering->interface, descriptor))
                     : debug_type(d, descriptor->type);
    if (descriptor->is_array)
        type = DESCRIBE(d, TypeArray, type, ir_literal(d->ir, descriptor->count));
    emit_global(d, descriptor->name, type, descriptor->span, descriptor->ir_variable);
}

void debug_emit_globals(Debug *d)
{
    Ir *ir = d->ir;
    for (uint32_t i = 0; i < d->globals.count; i++) {
        const Variable *variable = d->globals.items[i].variable;
        if (d->emitter->ids[d->globals.items[i].pointer])
            emit_global(d,
                        variable->qualified_name ? variable->qualified_name : variable->name->text,
                        debug_type(d, variable->type), variable->span, d->globals.items[i].pointer);
    }
    const Interface *interface = d->lowering->interface;
    for (uint32_t i = 0; i < interface->descriptors.count; i++) {
        const Descriptor *descriptor = interface->descriptors.items[i];
        if (d->emitter->ids[descriptor->ir_variable] && descriptor->kind != DESCRIPTOR_COUNTER)
            emit_descriptor(d, descriptor);
    }
    for (uint32_t i = 0; i < ir->entry_points.count; i++) {
        const IrFunction *function = ir_function_of(ir, ir->entry_points.items[i]->function);
        debug_id(d,
                 DESCRIBE(d, EntryPoint, debug_scope(d, map_get(&d->function_scopes, function, 0)),
                          d->unit, ir_string(ir, "hlslc " HLSLC_VERSION),
                          ir_string(ir, d->ctx->options.command_line)));
    }
}
