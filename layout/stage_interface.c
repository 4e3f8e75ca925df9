/* Flattening an entry point's parameters and result into stage variables. */
#include "layout/stage_interface.h"

#include "base/context.h"

/* The semantic of a declaration, whose index grows as the fields inside take it. */
typedef struct InheritedSemantic {
    Semantic written;
    uint32_t name_length, index;
    bool is_as_written;
} InheritedSemantic;

typedef struct StageDeclaration {
    const Name *name;
    Span span;
    Modifiers modifiers;
    const Attribute *attributes;
    Semantic semantic;
} StageDeclaration;

typedef struct StageFlattener {
    Context *ctx;
    StageInterface *stage;
    StagePort port;
    uint32_t vertex_count, stream, tree_count;
} StageFlattener;

static InheritedSemantic split_semantic(Semantic semantic)
{
    const Name *name = semantic.name;
    uint32_t length = name->length, index = 0;
    while (name->text[length - 1] >= '0' && name->text[length - 1] <= '9')
        length--;
    for (uint32_t i = length; i < name->length; i++)
        index = index * 10 + (uint32_t)(name->text[i] - '0');
    return (InheritedSemantic){semantic, length, index, !index || name->text[length] != '0'};
}

static StageVariable *add_stage_variable(StageFlattener *f, const Type *type,
                                         const StageDeclaration *declaration,
                                         InheritedSemantic *semantic)
{
    Context *ctx = f->ctx;
    const Name *name = semantic->written.name;
    StageVariable *variable = NEW(ctx, StageVariable);
    variable->system = system_value_of_semantic(name->text, semantic->name_length);
    if (!semantic->is_as_written)
        name = name_from(ctx, text_printf(ctx, "%.*s%u", (int)semantic->name_length, name->text,
                                          semantic->index));
    variable->semantic = name;
    variable->semantic_index = semantic->index++;
    semantic->is_as_written = false;
    variable->span = semantic->written.span;
    variable->type = type;
    variable->modifiers = declaration->modifiers;
    variable->port = f->port;
    variable->vertex_count = f->vertex_count;
    variable->stream = f->stream;
    stage_classify_variable(ctx, variable, declaration->span, declaration->attributes);
    StageVariables *list = port_is_output(f->port) ? &f->stage->outputs : &f->stage->inputs;
    ARRAY_PUSH(ctx, list, variable);
    return variable;
}

static COLD void report_missing_semantic(const StageFlattener *f, const Type *type,
                                         const StageDeclaration *declaration)
{
    const char *role = port_description(f->port);
    const char *name = declaration->name ? text_printf(f->ctx, "%N", declaration->name) : "this";
    if (type->has_object)
        diag_error(f->ctx, declaration->span, DIAG_BAD_ENTRY_POINT, "%s cannot have the type %T",
                   role, type);
    else
        diag_error(f->ctx, declaration->span, DIAG_BAD_SEMANTIC, "%s needs a semantic, as it is %s",
                   name, role);
}

static void flatten_stage_value(StageFlattener *f, StageTree *tree, const Type *type,
                                const StageDeclaration *declaration, InheritedSemantic *semantic,
                                bool is_uninterpolated)
{
    Context *ctx = f->ctx;
    context_check_stack(ctx, declaration->span);
    if (++f->tree_count > LIMIT_STAGE_VALUES)
        diag_fatal(ctx, declaration->span, DIAG_LIMIT,
                   "an entry point has more than %u inputs and outputs", LIMIT_STAGE_VALUES);
    tree->type = type;
    is_uninterpolated |= (declaration->modifiers & MODIFIER(NO_INTERPOLATION)) != 0;
    InheritedSemantic own;
    if (declaration->semantic.name && semantic) {
        diag_warning(ctx, declaration->semantic.span, DIAG_SEMANTIC_OVERRIDE,
                     "the semantic %N is overridden by the enclosing %N",
                     declaration->semantic.name, semantic->written.name);
    } else if (declaration->semantic.name) {
        own = split_semantic(declaration->semantic);
        semantic = &own;
    }

    if (type->kind == TYPE_STRUCT) {
        const Record *record = type->record;
        if (f->port == PORT_PIXEL_IN && (declaration->modifiers & INTERPOLATION_MODIFIERS))
            diag_warning(ctx, declaration->span, DIAG_IGNORED_ATTRIBUTE,
                         "a modifier on %T does not change how its fields are interpolated; put it "
                         "on each field",
                         type);
        tree->members = NEW_ARRAY(ctx, StageTree, record->members.count);
        for (uint32_t i = 0; i < record->members.count; i++) {
            const Field *field = record->members.items[i].field;
            StageDeclaration inner = {field->name, field->span, field->modifiers, field->attributes,
                                      field->semantic};
            inner.modifiers |= declaration->modifiers & MODIFIER(PRECISE);
            flatten_stage_value(f, &tree->members[i], record->members.items[i].type, &inner,
                                semantic, is_uninterpolated);
        }
    } else if (!semantic || type->has_object) {
        report_missing_semantic(f, type, declaration);
    } else {
        tree->variable = add_stage_variable(f, type, declaration, semantic);
        tree->variable->is_uninterpolated = is_uninterpolated;
    }
}

static void flatten_at_port(StageFlattener *f, StageTree *tree, const Type *type,
                            const StageDeclaration *declaration, StagePort port,
                            uint32_t vertex_count)
{
    f->port = port;
    f->vertex_count = vertex_count;
    if (port == PORT_NONE)
        diag_error(f->ctx, declaration->span, DIAG_BAD_ENTRY_POINT,
                   "a shader of this stage cannot give an output in this way");
    else
        flatten_stage_value(f, tree, type, declaration, NULL, false);
}

static StageDeclaration parameter_declaration(const Variable *parameter)
{
    return (StageDeclaration){parameter->name, parameter->span, parameter->modifiers,
                              parameter->attributes, parameter->semantic};
}

typedef struct StagePorts {
    uint8_t input, vertices_input, output;
} StagePorts;

static const StagePorts ports_by_stage[] = {
    [STAGE_VERTEX] = {PORT_VERTEX_IN, PORT_NONE, PORT_VERTEX_OUT},
    [STAGE_HULL] = {PORT_HULL_IN, PORT_HULL_POINTS_IN, PORT_HULL_POINTS_OUT},
    [STAGE_DOMAIN] = {PORT_DOMAIN_IN, PORT_DOMAIN_POINTS_IN, PORT_DOMAIN_OUT},
    [STAGE_GEOMETRY] = {PORT_GEOMETRY_IN, PORT_GEOMETRY_VERTICES_IN, PORT_NONE},
    [STAGE_PIXEL] = {PORT_PIXEL_IN, PORT_NONE, PORT_PIXEL_OUT},
    [STAGE_COMPUTE] = {PORT_COMPUTE_IN, PORT_NONE, PORT_NONE},
    [STAGE_AMPLIFICATION] = {PORT_AMPLIFICATION_IN, PORT_NONE, PORT_NONE},
    [STAGE_MESH] = {PORT_MESH_IN, PORT_NONE, PORT_NONE},
};

static const StagePorts patch_function_ports = {PORT_PATCH_FUNCTION_IN, PORT_HULL_POINTS_IN,
                                                PORT_PATCH_FUNCTION_OUT};

/* The control points that the hull shader itself takes or gives in place of this patch, or NULL. */
static const StageTree *shared_patch(const StageInterface *stage, const Type *patch,
                                     uint32_t *length)
{
    *length = stage->output_vertices;
    if (patch->object == OBJECT_OUTPUT_PATCH)
        return &stage->main.result;
    const Function *hull = stage->entry->function;
    for (uint32_t i = 0; i < hull->parameter_count; i++) {
        *length = hull->parameters[i]->type->length;
        if (type_is_object_of(hull->parameters[i]->type, CLASS_PATCH))
            return &stage->main.parameters[i].input;
    }
    return NULL;
}

static void flatten_input(StageFlattener *f, StageTree *tree, const Variable *parameter,
                          const StagePorts *ports)
{
    const Type *type = parameter->type;
    StageDeclaration declaration = parameter_declaration(parameter);
    bool is_patch = type_is_object_of(type, CLASS_PATCH);
    uint32_t length = 0;
    const StageTree *shared =
        is_patch && ports == &patch_function_ports ? shared_patch(f->stage, type, &length) : NULL;
    if (shared && shared->type != type->element)
        diag_error(f->ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                   "this patch holds %T, but the hull shader's control points are %T",
                   type->element, shared->type ? shared->type : type_void());
    else if (shared && length != type->length)
        diag_error(f->ctx, f->stage->entry->patch_function->span, DIAG_BAD_ENTRY_POINT,
                   "this takes a patch of %u control points, but the hull shader's has %u",
                   type->length, length);
    else if (shared)
        *tree = *shared;
    else if (is_patch || (ports->vertices_input == PORT_GEOMETRY_VERTICES_IN &&
                          (parameter->modifiers & GEOMETRY_INPUT_MODIFIERS)))
        flatten_at_port(f, tree, type->element, &declaration, ports->vertices_input, type->length);
    else
        flatten_at_port(f, tree, type, &declaration, ports->input, 0);
}

static uint32_t control_points_at(const StageFlattener *f, StagePort port)
{
    return port == PORT_HULL_POINTS_OUT ? f->stage->output_vertices : 0;
}

static void flatten_output(StageFlattener *f, StageTree *tree, const Variable *parameter,
                           const StagePorts *ports)
{
    const Type *type = parameter->type;
    StageDeclaration declaration = parameter_declaration(parameter);
    if (type_is_object_of(type, CLASS_STREAM)) {
        flatten_at_port(f, tree, type->element, &declaration, PORT_GEOMETRY_OUT, 0);
        f->stream++;
    } else if (parameter->modifiers & MODIFIER(VERTICES)) {
        flatten_at_port(f, tree, type->element, &declaration, PORT_MESH_VERTICES_OUT, type->length);
    } else if (parameter->modifiers & MODIFIER(PRIMITIVES)) {
        flatten_at_port(f, tree, type->element, &declaration, PORT_MESH_PRIMITIVES_OUT,
                        type->length);
    } else if (!(parameter->modifiers & MODIFIER(INDICES))) {
        flatten_at_port(f, tree, type, &declaration, ports->output,
                        control_points_at(f, ports->output));
    }
}

/* The result comes before the `out` parameters. */
static void flatten_function(StageFlattener *f, StageFunction *flat, const Function *function,
                             const StagePorts *ports)
{
    flat->parameters = NEW_ARRAY(f->ctx, StageParameter, function->parameter_count);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if ((parameter->modifiers & MODIFIER(IN)) && !(parameter->modifiers & MODIFIER(PAYLOAD)) &&
            !type_is_object_of(parameter->type, CLASS_STREAM))
            flatten_input(f, &flat->parameters[i].input, parameter, ports);
    }
    if (function->return_type->kind != TYPE_VOID) {
        StageDeclaration declaration = {function->name, function->span, function->modifiers,
                                        function->attributes, function->semantic};
        flatten_at_port(f, &flat->result, function->return_type, &declaration, ports->output,
                        control_points_at(f, ports->output));
    }
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (function->parameters[i]->modifiers & MODIFIER(OUT))
            flatten_output(f, &flat->parameters[i].output, function->parameters[i], ports);
    }
}

StageInterface *interface_add_stage(Interface *interface, const EntryPoint *entry)
{
    Context *ctx = interface->ctx;
    uint32_t error_count = ctx->diagnostics.error_count;
    StageInterface *stage = NEW(ctx, StageInterface);
    stage->entry = entry;
    stage->name = entry->function->name->text;
    if (ctx->options.entry_rename && ctx->options.stage != STAGE_LIBRARY)
        stage->name = ctx->options.entry_rename;

    stage_check_entry(ctx, stage);
    if (ctx->diagnostics.error_count == error_count && !stage_traces_rays(entry->stage)) {
        StageFlattener flattener = {.ctx = ctx, .stage = stage};
        flatten_function(&flattener, &stage->main, entry->function, &ports_by_stage[entry->stage]);
        if (entry->patch_function)
            flatten_function(&flattener, &stage->patch, entry->patch_function,
                             &patch_function_ports);
        if (ctx->diagnostics.error_count == error_count)
            stage_assign_locations(ctx, stage);
    }
    /* An error that an earlier entry point shares is not reported again. */
    if (ctx->diagnostics.error_count)
        return NULL;
    ARRAY_PUSH(ctx, &interface->stages, stage);
    return stage;
}
