/* Reads the syntax of a template's declaration as types and values that may be dependent. */
#include "sema/template/dependent.h"

typedef struct PatternReader {
    Checker *checker;
    bool is_dependent; /* a parameter has been met since this was cleared */
} PatternReader;

static TemplateArgument read_type(PatternReader *reader, const AstType *syntax,
                                  const AstDimension *dimensions);
static TemplateArgument read_expression(PatternReader *reader, const AstExpr *syntax);
static TemplateArgument read_name(PatternReader *reader, const AstName *name);

static TemplateArgument make_pattern(PatternReader *reader, Dependent wanted)
{
    return type_argument(dependent_type(reader->checker, wanted));
}

static void add_part(PatternReader *reader, Dependent *whole, TemplateArgument part)
{
    ARRAY_PUSH(reader->checker->ctx, &whole->parts, part);
}

static bool argument_is_sound(TemplateArgument argument)
{
    return argument.type->kind != TYPE_ERROR;
}

/* Reads an argument, and checks it as any other unless it turns out to be dependent. */
static TemplateArgument read_argument(PatternReader *reader, const AstTemplateArgument *syntax)
{
    PatternReader own = {reader->checker, false};
    TemplateArgument pattern = syntax->type
                                   ? read_type(&own, syntax->type, syntax->type->dimensions)
                                   : read_expression(&own, syntax->value);
    reader->is_dependent |= own.is_dependent;
    if (own.is_dependent || syntax->type || !argument_is_dependent(pattern))
        return pattern;
    TemplateArgument checked = check_template_argument(reader->checker, syntax);
    return argument_is_sound(checked) ? checked : pattern;
}

static TemplateArgument read_value(PatternReader *reader, const AstExpr *syntax)
{
    return read_argument(reader, &(AstTemplateArgument){.value = (AstExpr *)syntax});
}

static TemplateArgument read_template_name(PatternReader *reader, const AstType *syntax)
{
    bool is_bare = syntax->name && !syntax->name->has_arguments;
    const Symbol *symbol = is_bare ? lookup_type_name(reader->checker, syntax->name) : NULL;
    if (is_bare && !symbol && names_builtin_template(syntax->name))
        return builtin_as_argument(reader->checker, syntax->name->name);
    TemplateArgument argument = template_as_argument(reader->checker, symbol);
    return argument.type ? argument : read_type(reader, syntax, NULL);
}

/* `parameter` is the first that the arguments are for, or NULL if that is not known. */
static void add_arguments(PatternReader *reader, Dependent *whole, const AstName *name,
                          const AstDecl *parameter)
{
    for (const AstTemplateArgument *syntax = name->arguments; syntax; syntax = syntax->next) {
        bool wants_template = parameter && parameter->kind == AST_TEMPLATE_PARAMETER;
        add_part(reader, whole,
                 wants_template && syntax->type ? read_template_name(reader, syntax->type)
                                                : read_argument(reader, syntax));
        parameter = parameter ? parameter->next : NULL;
    }
}

static TemplateArgument read_default(PatternReader *reader, const AstDecl *parameter)
{
    if (parameter->kind == AST_VARIABLES)
        return read_value(reader, parameter->declarators->initializer);
    if (parameter->kind == AST_TEMPLATE_PARAMETER)
        return read_template_name(reader, parameter->type);
    return read_type(reader, parameter->type, parameter->type->dimensions);
}

/* Completes the arguments of `decl`, which are the parts from `first` on, with its defaults.
 * Returns a scope in which its parameters stand for them, or NULL if some are missing. */
static Scope *bind_patterns(PatternReader *reader, const TemplateDecl *decl, Dependent *whole,
                            uint32_t first)
{
    Checker *checker = reader->checker;
    Scope *scope = scope_new(checker, SCOPE_TEMPLATE, decl->scope);
    scope->is_dependent = true;
    scope->last_visible = decl->last_visible;
    CheckerPosition position;
    checker_move_to(checker, &position, scope);
    const AstDecl *parameter = decl->parameters;
    for (uint32_t i = first; parameter; parameter = parameter->next, i++) {
        if (i == whole->parts.count && !template_parameter_has_default(parameter))
            break;
        if (i == whole->parts.count)
            add_part(reader, whole, read_default(reader, parameter));
        TemplateArgument *part = &whole->parts.items[i];
        if (part->is_value && argument_is_sound(*part) &&
            (parameter->kind != AST_VARIABLES ||
             !convert_value_argument(checker, parameter, part, parameter->span))) {
            /* Its type is dependent, and so is the value that it converts to. */
            *part = make_pattern(
                reader, (Dependent){DEPENDENT_EXPRESSION, AST_NUMBER, .number = part->value});
            part->is_value = true;
        }
        declare_template_argument(checker, parameter, *part);
    }
    checker_move_back(checker, &position);
    return parameter ? NULL : scope;
}

/* `instance` holds the template and its written arguments. */
static TemplateArgument finish_instance(PatternReader *reader, const Template *generic,
                                        Dependent instance)
{
    Checker *checker = reader->checker;
    const AstDecl *syntax = generic->declaration.syntax;
    Scope *scope = bind_patterns(reader, &generic->declaration, &instance, 1);
    if (syntax->kind != AST_TYPEDEF)
        return make_pattern(reader, instance);
    instance.kind = scope ? DEPENDENT_ALIAS : DEPENDENT_LIST;
    TemplateArgument alias = make_pattern(reader, instance);
    Dependent *interned = (Dependent *)alias.type->dependent;
    if (scope && !interned->expansion.type) {
        interned->expansion = type_argument(type_error());
        CheckerPosition position;
        checker_move_to(checker, &position, scope);
        checker->around.instantiation = instantiation_new(checker, generic->name, syntax->span);
        const AstDimension *dimensions = syntax->declarators->dimensions;
        interned->expansion = without_aliases(
            read_type(reader, syntax->type, dimensions ? dimensions : syntax->type->dimensions));
        checker_move_back(checker, &position);
    }
    return alias;
}

/* Nothing can be deduced from it, and two are the same if they are spelt the same. */
static TemplateArgument read_opaque_name(PatternReader *reader, const AstName *name,
                                         TemplateArgument qualifier)
{
    Dependent opaque = {DEPENDENT_NAME, qualifier.type != NULL, .name = name->name};
    if (qualifier.type)
        add_part(reader, &opaque, qualifier);
    add_arguments(reader, &opaque, name, NULL);
    return make_pattern(reader, opaque);
}

/* `head` is the template that the name stands for, or has no type if it is built in. */
static TemplateArgument read_template_id(PatternReader *reader, const AstName *name,
                                         TemplateArgument head, const Symbol *symbol)
{
    const Template *generic = head.type && !argument_is_dependent(head) ? head.type->generic : NULL;
    PatternReader own = {reader->checker, argument_is_dependent(head)};
    BuiltinName builtin = builtin_type_named(name);
    Dependent whole = {DEPENDENT_BUILTIN, builtin.kind, .number = builtin.which};
    if (head.type) {
        whole = (Dependent){.kind = DEPENDENT_INSTANCE};
        add_part(reader, &whole, head);
    }
    add_arguments(&own, &whole, name, generic ? generic->declaration.parameters : NULL);
    reader->is_dependent |= own.is_dependent;
    if (!own.is_dependent) {
        ModifiedType known = resolve_found_type(reader->checker, name, symbol, "type");
        if (known.type->kind != TYPE_ERROR)
            return (TemplateArgument){known.type, known.modifiers & QUALIFIERS, false};
    }
    if (!head.type && builtin.kind == BUILTIN_DECLTYPE)
        whole.kind = DEPENDENT_LIST;
    return generic && own.is_dependent ? finish_instance(reader, generic, whole)
                                       : make_pattern(reader, whole);
}

static TemplateArgument read_name(PatternReader *reader, const AstName *name)
{
    Checker *checker = reader->checker;
    context_check_stack(checker->ctx, name->span);
    PatternReader path = {checker, false};
    TemplateArgument qualifier =
        name->qualifier ? read_name(&path, name->qualifier) : (TemplateArgument){0};
    reader->is_dependent |= path.is_dependent;
    if (path.is_dependent)
        return read_opaque_name(reader, name, qualifier);

    const Symbol *symbol = lookup_declaration(checker, name);
    const TemplateArgument *parameter =
        symbol && symbol->kind == SYMBOL_ERROR ? symbol->dependent : NULL;
    if (parameter && !name->has_arguments) {
        reader->is_dependent = true;
        return *parameter;
    }
    if (symbol && symbol->kind == SYMBOL_CONSTANT && type_is_integral(symbol->constant->type))
        return (TemplateArgument){symbol->constant->type, symbol->constant->constant[0], true};
    if (symbol && symbol->kind == SYMBOL_TYPE && symbol->type->kind != TYPE_ERROR &&
        !name->has_arguments)
        return (TemplateArgument){symbol->type, symbol->modifiers & QUALIFIERS, false};
    TemplateArgument head = parameter ? *parameter : template_as_argument(checker, symbol);
    if (head.type || (!symbol && builtin_type_named(name).kind != BUILTIN_NONE))
        return read_template_id(reader, name, head, symbol);
    /* A namespace, function or variable is the same however it is reached. */
    return read_opaque_name(reader, name, symbol ? (TemplateArgument){0} : qualifier);
}

static TemplateArgument read_dimensions(PatternReader *reader, TemplateArgument element,
                                        const AstDimension *dimensions)
{
    if (!dimensions)
        return element;
    context_check_stack(reader->checker->ctx, dimensions->span);
    Dependent array = {.kind = DEPENDENT_ARRAY};
    element = read_dimensions(reader, element, dimensions->next);
    add_part(reader, &array, type_argument(element.type));
    if (dimensions->length)
        add_part(reader, &array, read_value(reader, dimensions->length));
    return (TemplateArgument){dependent_type(reader->checker, array), element.value, false};
}

static TemplateArgument read_type(PatternReader *reader, const AstType *syntax,
                                  const AstDimension *dimensions)
{
    Checker *checker = reader->checker;
    PatternReader own = {checker, false};
    TemplateArgument element = syntax->name
                                   ? read_name(&own, syntax->name)
                                   : make_pattern(reader, (Dependent){.kind = DEPENDENT_NAME});
    bool is_resolved = argument_is_sound(element) && !element.is_value &&
                       !(syntax->modifiers & MODIFIER(UNSIGNED));
    element = (TemplateArgument){element.type, element.is_value ? 0 : element.value, false};
    if (!(element.value & MODIFIER(REFERENCE)))
        element.value |= syntax->modifiers & MODIFIER(CONST);
    TemplateArgument pattern = read_dimensions(&own, element, dimensions);
    reader->is_dependent |= own.is_dependent;
    if (own.is_dependent || syntax->definition || (is_resolved && !dimensions))
        return pattern;
    AstType whole = *syntax;
    whole.dimensions = (AstDimension *)dimensions;
    whole.follows_struct = false;
    ModifiedType known = resolve_type(checker, &whole);
    if (known.type->kind == TYPE_ERROR)
        return pattern;
    return (TemplateArgument){known.type, known.modifiers & QUALIFIERS, false};
}

static void add_operands(PatternReader *reader, Dependent *whole, const AstExpr *syntax)
{
    if (syntax->left)
        add_part(reader, whole, read_expression(reader, syntax->left));
    if (syntax->kind == AST_MEMBER) {
        if (syntax->member)
            add_part(reader, whole,
                     read_opaque_name(reader, syntax->member, (TemplateArgument){0}));
        return;
    }
    for (const AstExpr *operand = syntax->arguments; operand; operand = operand->next)
        add_part(reader, whole, read_expression(reader, operand));
    if (syntax->kind == AST_CONDITIONAL)
        add_part(reader, whole, read_expression(reader, syntax->otherwise));
    else if (syntax->type)
        add_part(reader, whole, read_type(reader, syntax->type, syntax->type->dimensions));
}

static TemplateArgument read_expression(PatternReader *reader, const AstExpr *syntax)
{
    context_check_stack(reader->checker->ctx, syntax->span);
    Dependent whole = {DEPENDENT_EXPRESSION, syntax->kind, .number = syntax->op};
    switch (syntax->kind) {
    case AST_PARENS: return read_expression(reader, syntax->left);
    case AST_NAME: return read_name(reader, syntax->name);
    case AST_NUMBER: whole.number = syntax->number.integer; break;
    case AST_BOOL: whole.number = syntax->truth; break;
    case AST_EXPR_ERROR:
    case AST_STRING:
    case AST_THIS: break;
    default: add_operands(reader, &whole, syntax); break;
    }
    return (TemplateArgument){dependent_type(reader->checker, whole), 0, true};
}

/* Declarations */

typedef struct PatternFrame {
    PatternReader reader;
    CheckerPosition position;
    Muting muting;
} PatternFrame;

static PatternReader *begin_patterns(Checker *checker, PatternFrame *frame,
                                     const TemplateDecl *decl)
{
    frame->reader = (PatternReader){checker, false};
    frame->muting = trial_begin(checker->ctx);
    checker_move_to(checker, &frame->position, scope_of_parameters(checker, decl));
    return &frame->reader;
}

static void end_patterns(Checker *checker, const PatternFrame *frame)
{
    checker_move_back(checker, &frame->position);
    trial_succeeded(checker->ctx, frame->muting);
}

/* The `const` of a parameter or result is no part of the function's type. */
static TemplateArgument read_declared_type(PatternReader *reader, const AstDecl *syntax)
{
    return type_argument(read_type(reader, syntax->type, syntax->declarators->dimensions).type);
}

static TemplateArgument number_argument(uint64_t number)
{
    return (TemplateArgument){type_scalar(SCALAR_UINT64), number, true};
}

const Type *read_function_patterns(Checker *checker, TemplateDecl *decl)
{
    PatternFrame frame;
    PatternReader *reader = begin_patterns(checker, &frame, decl);
    const AstDecl *syntax = decl->syntax;
    Dependent patterns = {.kind = DEPENDENT_LIST};
    Dependent signature = {DEPENDENT_LIST, syntax->flags & AST_IS_CONST_METHOD,
                           .number = decl->parameter_count, .name = declared_name(syntax)->name};
    for (const AstDecl *parameter = decl->parameters; parameter; parameter = parameter->next)
        add_part(reader, &signature,
                 parameter->kind == AST_VARIABLES ? read_declared_type(reader, parameter)
                                                  : number_argument(parameter->kind));
    for (const AstDecl *parameter = syntax->parameters; parameter; parameter = parameter->next) {
        add_part(reader, &patterns, read_declared_type(reader, parameter));
        add_part(reader, &signature, number_argument(parameter->type->modifiers & MODIFIER(OUT)));
    }
    add_part(reader, &patterns, read_declared_type(reader, syntax));
    decl->patterns = dependent_type(checker, patterns);
    add_part(reader, &signature, type_argument(decl->patterns));
    end_patterns(checker, &frame);
    return dependent_type(checker, signature);
}

bool read_argument_patterns(Checker *checker, TemplateDecl *decl, const Template *generic,
                            const AstName *name)
{
    PatternFrame frame;
    PatternReader *reader = begin_patterns(checker, &frame, decl);
    Dependent patterns = {.kind = DEPENDENT_LIST};
    add_arguments(reader, &patterns, name, generic ? generic->declaration.parameters : NULL);
    if (generic)
        bind_patterns(reader, &generic->declaration, &patterns, 0);
    decl->patterns = dependent_type(checker, patterns);
    end_patterns(checker, &frame);
    return reader->is_dependent;
}
