/* Where the variables outside functions are stored, and the buffers that hold uniform ones. */
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"

static Storage global_storage(const Checker *checker, const Variable *variable)
{
    if (attribute_find(variable->attributes, ATTRIBUTE_CONSTANT_ID))
        return STORAGE_SPEC_CONSTANT;
    if (attribute_find(variable->attributes, ATTRIBUTE_PUSH_CONSTANT))
        return STORAGE_PUSH_CONSTANT;
    if (attribute_find(variable->attributes, ATTRIBUTE_SHADER_RECORD))
        return STORAGE_SHADER_RECORD;
    /* As in DXC, a cbuffer keeps a groupshared member that is not static. */
    bool is_in_buffer = checker->around.buffer && !(variable->modifiers & MODIFIER(STATIC));
    if (variable->modifiers & MODIFIER(GROUPSHARED) && !is_in_buffer)
        return STORAGE_GROUPSHARED;
    const Type *element = type_without_arrays(variable->type);
    if (variable->modifiers & MODIFIER(STATIC) || element->kind == TYPE_STRING ||
        type_is_object_of(element, CLASS_RAY_QUERY) || type_is_foreign_object(element))
        return STORAGE_STATIC;
    bool is_empty =
        element->kind == TYPE_STRUCT && !element->scalar_count && !checker->around.buffer;
    return element->has_object || is_empty ? STORAGE_RESOURCE : STORAGE_BUFFER_MEMBER;
}

void choose_global_storage(Checker *checker, Variable *variable)
{
    variable->qualified_name = scope_qualify(checker, checker->scope, variable->name);
    variable->storage = global_storage(checker, variable);
    if (variable->storage == STORAGE_BUFFER_MEMBER || variable->storage == STORAGE_SPEC_CONSTANT ||
        variable->storage == STORAGE_PUSH_CONSTANT || variable->type->kind == TYPE_STRING)
        variable->modifiers |= MODIFIER(CONST);
}

/* What a variable must be to take an attribute, or NULL if it is that. */
static const char *unmet_attribute_need(const Checker *checker, const Variable *variable,
                                        AttributeKind kind)
{
    static const ObjectInfo no_object = {.object_class = CLASS_PATCH};
    const Type *type = variable->type;
    const Type *element = type_without_arrays(type);
    const ObjectInfo *info =
        element->kind == TYPE_OBJECT ? object_info(element->object) : &no_object;
    bool is_constant_buffer = type->kind == TYPE_OBJECT && type->object == OBJECT_CONSTANT_BUFFER;
    bool is_texture = info->shape >= SHAPE_1D && info->shape <= SHAPE_CUBE;
    switch (kind) {
    case ATTRIBUTE_BINDING:
        return variable->storage != STORAGE_BUFFER_MEMBER || checker->around.buffer
                   ? NULL
                   : "a resource or cbuffer (-fvk-bind-globals binds $Globals)";
    case ATTRIBUTE_COUNTER_BINDING:
        return info->has_counter ? NULL : "a structured buffer that has a counter";
    case ATTRIBUTE_COMBINED_SAMPLER:
        return is_texture || info->object_class == CLASS_SAMPLER ? NULL : "a texture or sampler";
    case ATTRIBUTE_IMAGE_FORMAT:
        return (is_texture && info->is_writable) || info->shape == SHAPE_BUFFER
                   ? NULL
                   : "a writable texture or a texel buffer";
    case ATTRIBUTE_INPUT_ATTACHMENT:
        return info->shape == SHAPE_SUBPASS && variable->storage == STORAGE_RESOURCE
                   ? NULL
                   : "a subpass input that is not static";
    case ATTRIBUTE_CONSTANT_ID: return type->kind == TYPE_SCALAR ? NULL : "a scalar";
    case ATTRIBUTE_PUSH_CONSTANT:
        return is_constant_buffer || (type->kind == TYPE_STRUCT && !type->has_object)
                   ? NULL
                   : "a struct of numbers or a ConstantBuffer";
    case ATTRIBUTE_SHADER_RECORD: return is_constant_buffer ? NULL : "a cbuffer or ConstantBuffer";
    default: return NULL;
    }
}

static void check_global_attributes(Checker *checker, const Variable *variable)
{
    for (const Attribute *attribute = variable->attributes;
         attribute && variable->type->kind != TYPE_ERROR; attribute = attribute->next) {
        const char *need = unmet_attribute_need(checker, variable, attribute->kind);
        if (need)
            diag_error(checker->ctx, attribute->span, DIAG_BAD_ATTRIBUTE,
                       "the attribute '%s' belongs on %s, but %N is a %T",
                       attribute_spelling(attribute->kind), need, variable->name, variable->type);
    }
}

static void check_spec_constant(Checker *checker, Variable *variable)
{
    Context *ctx = checker->ctx;
    require_initializer(checker, variable, "it is a specialization constant");
    if (variable->modifiers & (MODIFIER(STATIC) | MODIFIER(GROUPSHARED))) {
        diag_error(ctx, variable->span, DIAG_BAD_DECLARATION,
                   "a specialization constant cannot be '%s', as the host sets it",
                   modifier_spelling(variable->modifiers & ~MODIFIER(CONST)));
    } else if (variable->type->kind == TYPE_SCALAR && !variable->constant) {
        /* Another specialization constant lends its default. */
        const Expr *value = variable->initializer;
        variable->constant = value->kind == EXPR_VARIABLE ? value->variable->constant : NULL;
        if (!variable->constant)
            diag_error(ctx, value->span, DIAG_NOT_CONSTANT,
                       "the default of a specialization constant must be known at compile time");
    }
    if (!variable->constant)
        variable->type = type_error();
}

static void add_to_buffer(Checker *checker, Variable *variable)
{
    warn_of_ignored_decorations(checker->ctx, variable->attributes,
                                "a variable in a cbuffer or $Globals");
    Context *ctx = checker->ctx;
    Buffer *buffer = checker->around.buffer ? checker->around.buffer : checker->globals_buffer;
    if (!buffer) {
        buffer = checker->globals_buffer = NEW(ctx, Buffer);
        buffer->name = name_from(ctx, "$Globals");
        buffer->span = variable->span;
        buffer->is_globals = true;
        ARRAY_PUSH(ctx, &checker->program->globals, (Global){.buffer = buffer});
    }
    variable->buffer = buffer;
    variable->buffer_index = buffer->members.count;
    ARRAY_PUSH(ctx, &buffer->members, variable);
}

static void ignore_initializer(Checker *checker, Variable *variable)
{
    if (variable->initializer && !expr_is_error(variable->initializer))
        diag_warning(checker->ctx, variable->initializer->span, DIAG_IGNORED_INITIALIZER,
                     variable->storage == STORAGE_GROUPSHARED
                         ? "the initializer of %N is ignored, as it is groupshared"
                         : "the initializer of %N is ignored, as the host sets its value; "
                           "make it 'static' to keep it",
                     variable->name);
    variable->initializer = NULL;
    variable->constant = NULL;
}

static void check_global_declaration(Checker *checker, const Variable *variable)
{
    Context *ctx = checker->ctx;
    const Type *element = type_without_arrays(variable->type);
    bool is_parameter_type =
        type_is_object_of(element, CLASS_PATCH) || type_is_object_of(element, CLASS_STREAM);
    bool is_outermost = checker->scope == checker->global_scope;
    if (variable->storage == STORAGE_GROUPSHARED && variable->type->has_object)
        diag_error(ctx, variable->span, DIAG_BAD_TYPE,
                   "a groupshared variable must hold only numbers, found %T", variable->type);
    else if (variable->storage != STORAGE_STATIC && variable->storage != STORAGE_GROUPSHARED &&
             type_has_long_vector(variable->type))
        diag_error(ctx, variable->span, DIAG_BAD_TYPE,
                   "a uniform can hold no vector of more than four components, found %T",
                   variable->type);
    else if (variable->storage != STORAGE_STATIC && is_parameter_type)
        diag_error(ctx, variable->span, DIAG_BAD_TYPE, "a global of type %T must be 'static'",
                   variable->type);
    else if (element->kind == TYPE_STRING &&
             (!is_outermost || variable->modifiers & MODIFIER(EXTERN)))
        diag_error(ctx, variable->span, DIAG_BAD_DECLARATION,
                   "a string cannot be 'extern' or stand in a namespace");
    if (is_outermost &&
        (name_is(variable->name, "ResourceDescriptorHeap") ||
         name_is(variable->name, "SamplerDescriptorHeap")) &&
        context_shader_model(ctx) >= 66)
        diag_error(ctx, variable->span, DIAG_REDEFINITION,
                   "redefinition of %N, which is built in from shader model 6.6", variable->name);
}

void place_global(Checker *checker, Variable *variable)
{
    if (checker->scope->is_dependent)
        return;
    check_global_declaration(checker, variable);
    check_global_attributes(checker, variable);
    if (variable->storage == STORAGE_SPEC_CONSTANT)
        check_spec_constant(checker, variable);
    else if (variable->storage != STORAGE_STATIC)
        ignore_initializer(checker, variable);

    if (variable->storage == STORAGE_BUFFER_MEMBER)
        add_to_buffer(checker, variable);
    else if (variable->type->kind == TYPE_STRING)
        require_initializer(checker, variable, "it is a string");
    else
        ARRAY_PUSH(checker->ctx, &checker->program->globals, (Global){.variable = variable});
}

void place_instance(Checker *checker, Variable *variable)
{
    if (variable->storage == STORAGE_STATIC || variable->storage == STORAGE_SPEC_CONSTANT) {
        place_global(checker, variable);
    } else if (!checker->scope->is_dependent) {
        ignore_initializer(checker, variable);
        ARRAY_PUSH(checker->ctx, &checker->unplaced_instances, variable);
    }
}

void place_waiting_instances(Checker *checker)
{
    for (uint32_t i = 0; i < checker->unplaced_instances.count; i++)
        place_global(checker, checker->unplaced_instances.items[i]);
}

/* As in C++, constant initial values come first, and computed ones follow in order of definition.
 */
void finish_statics(Checker *checker)
{
    Program *program = checker->program;
    for (uint32_t i = 0; i < program->globals.count; i++) {
        Variable *variable = program->globals.items[i].variable;
        if (!variable || variable->storage != STORAGE_STATIC)
            continue;
        if (type_is_unbounded(variable->type))
            require_initializer(checker, variable, "its array has no length");
        if (variable->initializer && !constant_value(variable->initializer))
            variable->id = program->variable_count++;
    }
}
