/* Checks the aliases, variables and calls that have attributes of inline SPIR-V. */
#include "sema/expr/expr.h"
#include "sema/inline/inline.h"
#include "sema/template/template.h"

/* Aliases */

void note_alias_attributes(Checker *checker, const void *alias, const Attribute *attributes)
{
    if (attributes)
        map_put(checker->ctx, &checker->alias_attributes, alias, 0, (Attribute *)attributes);
}

const Attribute *with_alias_attributes(Checker *checker, const AstType *type, const Attribute *own)
{
    if (!type || !type->name || builtin_name(type->name->name).kind == BUILTIN_NUMERIC)
        return own;
    Muting outer = diag_mute(&checker->ctx->diagnostics, MUTE_ALL);
    const Symbol *symbol = lookup_unrecorded(checker, type->name);
    diag_unmute(&checker->ctx->diagnostics, outer);
    if (!symbol)
        return own;
    const void *alias = symbol;
    if (symbol->kind == SYMBOL_TYPE_TEMPLATE)
        alias = symbol->generic->declaration.syntax;
    return join_attributes(checker, own, map_get(&checker->alias_attributes, alias, 0));
}

/* Variables */

/* The numbers of SPIR-V's storage classes. */
enum {
    CLASS_NUMBER_UNIFORM_CONSTANT = 0,
    CLASS_NUMBER_UNIFORM = 2,
    CLASS_NUMBER_FUNCTION = 7,
    CLASS_NUMBER_PUSH_CONSTANT = 9,
    CLASS_NUMBER_STORAGE_BUFFER = 12,
    CLASS_NUMBER_PHYSICAL_BUFFER = 5349,
};

static void check_builtin_direction(Checker *checker, const Attribute *builtin)
{
    Context *ctx = checker->ctx;
    uint32_t number = builtin->arguments[0].integer;
    const Attribute *earlier = map_get(&checker->inline_builtins, type_void(), number);
    if (!earlier) {
        map_put(ctx, &checker->inline_builtins, type_void(), number, (Attribute *)builtin);
    } else if (earlier->kind != builtin->kind) {
        Diag *diag = diag_error(ctx, builtin->span, DIAG_REDEFINITION,
                                "the built-in %u cannot be both an input and an output", number);
        diag_note(ctx, diag, earlier->span, "it is first declared here");
    }
}

static void check_builtin_variable(Checker *checker, Variable *variable, const Attribute *input,
                                   const Attribute *output)
{
    Context *ctx = checker->ctx;
    const char *need = !(variable->modifiers & MODIFIER(STATIC))           ? "be 'static'"
                       : input && !(variable->modifiers & MODIFIER(CONST)) ? "be 'const'"
                       : variable->type->has_object                        ? "hold no resource"
                                                                           : NULL;
    if (need)
        diag_error(ctx, variable->span, DIAG_BAD_DECLARATION, "%N is a built-in %s, so it must %s",
                   variable->name, input ? "input" : "output", need);
    if (input && output)
        diag_error(ctx, output->span, DIAG_BAD_ATTRIBUTE,
                   "%N cannot be both a built-in input and a built-in output", variable->name);
    else if (!checker->scope->is_dependent)
        check_builtin_direction(checker, input ? input : output);
    if (variable->initializer)
        diag_warning(ctx, variable->initializer->span, DIAG_IGNORED_INITIALIZER,
                     "the initializer of %N is ignored, as it is a built-in", variable->name);
    variable->initializer = NULL;
    variable->constant = NULL;
    variable->storage = STORAGE_INLINE;
}

/* Why the variable cannot have the storage class, or NULL if it can. */
static const char *storage_class_fault(const Variable *variable, uint32_t number)
{
    const Type *element = type_without_arrays(variable->type);
    bool is_uniform = variable->storage >= STORAGE_RESOURCE;
    if (variable->storage == STORAGE_SPEC_CONSTANT || variable->storage == STORAGE_PUSH_CONSTANT ||
        variable->storage == STORAGE_SHADER_RECORD)
        return "another attribute decides where it is";
    if (element->has_object) {
        bool is_buffer = type_is_object_of(element, CLASS_BYTES) ||
                         type_is_object_of(element, CLASS_STRUCTURED) ||
                         type_is_object_of(element, CLASS_BLOCK);
        return is_uniform && !is_buffer && number == CLASS_NUMBER_UNIFORM_CONSTANT
                   ? NULL
                   : "the type of a resource decides where it is";
    }
    switch (number) {
    case CLASS_NUMBER_UNIFORM_CONSTANT:
        return is_uniform && element->kind == TYPE_SPIRV
                   ? NULL
                   : "that is for a global of an inline SPIR-V type that is not 'static'";
    case CLASS_NUMBER_FUNCTION:
        return variable->storage == STORAGE_LOCAL ? NULL : "that is for a local variable";
    case CLASS_NUMBER_UNIFORM:
    case CLASS_NUMBER_PUSH_CONSTANT:
    case CLASS_NUMBER_STORAGE_BUFFER:
    case CLASS_NUMBER_PHYSICAL_BUFFER: return "that needs a layout; declare a buffer instead";
    default: return NULL;
    }
}

static void check_storage_class(Checker *checker, Variable *variable, const Attribute *attribute)
{
    uint32_t number = attribute->arguments[0].integer;
    const char *fault = storage_class_fault(variable, number);
    if (fault) {
        diag_error(checker->ctx, attribute->span, DIAG_BAD_ATTRIBUTE,
                   "%N cannot have the storage class %u, as %s", variable->name, number, fault);
        return;
    }
    variable->constant = NULL;
    /* A global that is not static was taken for a uniform, and so for const. */
    if (variable->storage == STORAGE_BUFFER_MEMBER && number != CLASS_NUMBER_UNIFORM_CONSTANT)
        variable->modifiers &= ~MODIFIER(CONST);
    bool is_initialized = variable_is_static(variable) && variable->initializer;
    if (number == CLASS_NUMBER_UNIFORM_CONSTANT)
        variable->storage = STORAGE_RESOURCE;
    else if (variable->storage != STORAGE_LOCAL && !is_initialized)
        variable->storage = STORAGE_INLINE;
}

void check_inline_variable(Checker *checker, Variable *variable)
{
    const Attribute *input = attribute_find(variable->attributes, ATTRIBUTE_EXT_BUILTIN_INPUT);
    const Attribute *output = attribute_find(variable->attributes, ATTRIBUTE_EXT_BUILTIN_OUTPUT);
    const Attribute *storage = attribute_find(variable->attributes, ATTRIBUTE_EXT_STORAGE_CLASS);
    if (variable->type->kind == TYPE_ERROR)
        return;
    if (input || output)
        check_builtin_variable(checker, variable, input, output);
    else if (storage)
        check_storage_class(checker, variable, storage);
}

/* Calls */

void check_inline_call(Checker *checker, Expr *call)
{
    enum { MOST_OPERANDS = 32 };
    const Function *function = call->function;
    const Attribute *definition = attribute_find(function->attributes, ATTRIBUTE_EXT_TYPE_DEF);
    const char *fault = function->has_this                     ? "is a method that is not 'static'"
                        : call->argument_count > MOST_OPERANDS ? "has more than 32 parameters"
                        : function->return_type->has_object    ? "returns a resource"
                                                               : NULL;
    if (fault) {
        diag_error(checker->ctx, call->span, DIAG_NOT_SUPPORTED,
                   "%N %s, which is not supported in inline SPIR-V", function->name, fault);
        return;
    }
    if (definition && !checker->scope->is_dependent)
        define_numbered_type(checker, call, definition);
    for (uint32_t i = 0; !definition && i < call->argument_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (attribute_find(parameter->attributes, ATTRIBUTE_EXT_REFERENCE))
            call->out_arguments |= parameter->type->has_object ? 0 : 1U << i;
        else if (type_is_integral(parameter->type))
            call->constant_arguments |= 1U << i;
    }
}
