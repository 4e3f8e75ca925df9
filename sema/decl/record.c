/* Structs, classes and interfaces. */
#include "sema/expr/expr.h"
#include "sema/index.h"
#include "sema/inline/inline.h"
#include "sema/template/template.h"

Type *record_new(Checker *checker, TypeKind kind, Scope *parent, Name *name, Span span)
{
    Context *ctx = checker->ctx;
    Type *type = type_new(ctx, &checker->program->types, kind);
    Record *record = type->record = NEW(ctx, Record);
    record->name = name;
    record->qualified_name = name ? scope_qualify(checker, parent, name) : NULL;
    record->span = span;
    record->origin = NEW(ctx, RecordOrigin);
    record->scope = scope_new(checker, SCOPE_RECORD, parent);
    record->scope->type = type;
    return type;
}

static Type *find_declared_record(Checker *checker, TypeKind kind, const Scope *scope, Name *name)
{
    const Symbol *symbol = scope_find_own(checker, scope, name);
    if (!symbol || symbol->kind != SYMBOL_TYPE || symbol->type->kind != kind)
        return NULL;
    return symbol->type->record->scope->type;
}

Type *record_declare(Checker *checker, TypeKind kind, const AstDecl *syntax)
{
    const AstName *name = syntax->name;
    if (!name)
        return record_new(checker, kind, checker->scope, NULL, syntax->span);
    const Scope *scope =
        name->qualifier ? lookup_scope(checker, name->qualifier) : scope_declaring(checker);
    Type *type = scope ? find_declared_record(checker, kind, scope, name->name) : NULL;
    if (type)
        FOR_EDITOR(index_redeclaration, checker, name->name, name->span,
                   &(Symbol){.kind = SYMBOL_TYPE, .type = type});
    if (type && (!(syntax->flags & AST_HAS_BODY) ||
                 (!type->record->is_complete && !type->record->origin->is_being_defined)))
        return type;
    if (scope && name->qualifier && !type)
        diag_error(checker->ctx, name->span, DIAG_UNDECLARED, "no type named %N in %N", name->name,
                   name->qualifier->name);

    Type *fresh = record_new(checker, kind, checker->scope, name->name, name->span);
    if (type)
        report_redefinition(checker, name->name, name->span, type->record->span);
    else if (!name->qualifier)
        scope_declare(checker, SYMBOL_TYPE, name->name, name->span)->type = fresh;
    return fresh;
}

uint64_t type_weight(const Type *type)
{
    uint64_t count = 1;
    for (; type->kind == TYPE_ARRAY; type = type->element)
        count *= max_u32(type->length, 1);
    uint32_t weight = type->kind == TYPE_STRUCT ? type->record->origin->weight : type->scalar_count;
    return count * max_u32(weight, 1);
}

void limit_empty_parts(Context *ctx, const Type *type, Span span)
{
    if (type_weight(type) > (uint64_t)type->scalar_count + LIMIT_EMPTY_PARTS)
        diag_fatal(ctx, span, DIAG_LIMIT,
                   "%T is too large: it may hold at most %u empty structs and unnamed bit-fields",
                   type, (unsigned)LIMIT_EMPTY_PARTS);
}

/* Fields */

static Field *append_field(Checker *checker, Type *type, Name *name, const Type *field_type,
                           Span span)
{
    Record *record = type->record;
    uint64_t weight = record->origin->weight + type_weight(field_type);
    if (weight > LIMIT_TYPE_SCALARS)
        diag_fatal(checker->ctx, span, DIAG_LIMIT,
                   "the struct is too large: it may hold at most %u scalars",
                   (unsigned)LIMIT_TYPE_SCALARS);
    record->origin->weight = (uint32_t)weight;
    Field *field = NEW(checker->ctx, Field);
    field->name = name;
    field->span = span;
    field->type = field_type;
    ARRAY_PUSH(checker->ctx, &record->fields, field);
    return field;
}

Field *record_add_field(Checker *checker, Type *type, Name *name, const Type *field_type, Span span)
{
    Field *field = append_field(checker, type, name, field_type, span);
    field->member = type->record->members.count;
    ARRAY_PUSH(checker->ctx, &type->record->members, (Member){field_type, field});
    return field;
}

/* Bit-fields share a member while they have the same integer type and fit in it. */
static Field *add_bit_field(Checker *checker, Type *type, Name *name, const Type *field_type,
                            uint32_t width, Span span)
{
    Record *record = type->record;
    const Field *previous = record->fields.count ? ARRAY_LAST(&record->fields) : NULL;
    Scalar scalar = field_type->scalar == SCALAR_BOOL ? SCALAR_UINT : field_type->scalar;
    const Type *unit = type_scalar(scalar);
    Field *field = append_field(checker, type, name, field_type, span);
    field->bit_width = (uint8_t)width;
    if (previous && previous->bit_width && ARRAY_LAST(&record->members).type == unit &&
        previous->bit_offset + previous->bit_width + width <= scalar_width(scalar))
        field->bit_offset = previous->bit_offset + previous->bit_width;
    else
        ARRAY_PUSH(checker->ctx, &record->members, (Member){unit, field});
    field->member = record->members.count - 1;
    return field;
}

/* `: N` reads as a semantic, but is a width if N names a constant. */
static const AstExpr *bit_width_syntax(Checker *checker, const AstDeclarator *declarator,
                                       const Type *type)
{
    const AstAnnotation *annotation = declarator->annotations;
    if (declarator->bit_width || !annotation || annotation->kind != AST_SEMANTIC ||
        !annotation->name || !type_is_integral(type) || checker->ctx->options.hlsl_version < 2021)
        return declarator->bit_width;
    AstName name = {.name = annotation->name, .span = annotation->span};
    const Symbol *symbol = lookup_name(checker, &name);
    if (!symbol || (symbol->kind != SYMBOL_CONSTANT &&
                    (symbol->kind != SYMBOL_VARIABLE || !symbol->variable->constant)))
        return NULL;
    AstExpr *width = NEW(checker->ctx, AstExpr);
    width->kind = AST_NAME;
    width->span = name.span;
    width->name = NEW(checker->ctx, AstName);
    *width->name = name;
    return width;
}

static bool check_bit_width(Checker *checker, const AstDeclarator *declarator,
                            const AstExpr *syntax, const Type *type, int64_t *width)
{
    Context *ctx = checker->ctx;
    if (type->kind == TYPE_ERROR ||
        !check_integer_constant(checker, syntax, "a bit-field's width", width))
        return false;
    int64_t least = declarator->name ? 1 : 0;
    if (declarator->bit_width && declarator->annotations)
        diag_error(ctx, syntax->span, DIAG_BAD_DECLARATION, "a bit-field cannot have a semantic");
    else if (!type_is_integral(type))
        diag_error(ctx, syntax->span, DIAG_BAD_TYPE,
                   "a bit-field must be an integer, a bool or an enum, found %T", type);
    else if (*width < least || *width > scalar_width(type->scalar))
        diag_error(ctx, syntax->span, DIAG_BAD_DECLARATION,
                   "a bit-field of type %T must be from %d to %u bits wide, found %lld", type,
                   (int)least, scalar_width(type->scalar), (long long)*width);
    else
        return true;
    return false;
}

static const Type *check_field_type(Checker *checker, const Type *owner, const Type *type,
                                    const AstDeclarator *declarator, Span span)
{
    Context *ctx = checker->ctx;
    if (owner->record->origin->is_interface)
        diag_error(ctx, span, DIAG_BAD_DECLARATION, "an interface can only have methods");
    if (declarator->initializer)
        diag_error(ctx, declarator->initializer->span, DIAG_BAD_INITIALIZER,
                   "a field cannot have an initializer unless it is 'static'");
    if (type_is_unbounded(type)) {
        diag_error(ctx, span, DIAG_BAD_TYPE, "an array in a struct needs a length");
        return type_error();
    }
    return require_value_type(checker, type, ON_FIELD, span);
}

static Field *check_field(Checker *checker, Type *owner, const Type *type,
                          const AstDeclarator *declarator)
{
    Name *name = declarator->name ? declarator->name->name : NULL;
    Span span = name ? declarator->name->span : declarator->span;
    allow_empty_array(checker, declarator);
    type = apply_dimensions(checker, type, declarator->dimensions);
    if (declares_empty_array(declarator, type) && !declarator->initializer) {
        declare_empty_array(checker, declarator->name, type, STORAGE_STATIC);
        return NULL;
    }
    type = check_field_type(checker, owner, type, declarator, span);
    const AstExpr *width_syntax = bit_width_syntax(checker, declarator, type);
    int64_t width = 0;
    if (width_syntax && check_bit_width(checker, declarator, width_syntax, type, &width))
        return width ? add_bit_field(checker, owner, name, type, (uint32_t)width, span) : NULL;
    if (!name)
        return NULL;
    Field *field = record_add_field(checker, owner, name, type, span);
    if (declarator->annotations)
        field->semantic =
            check_annotations(checker, declarator->annotations, type, ON_FIELD).semantic;
    return field;
}

/* The fields of `struct { ... };` are named as if they were the owner's. */
static void add_nameless_member(Checker *checker, Type *owner, const Type *type, Span span)
{
    record_add_field(checker, owner, name_from(checker->ctx, ""), type, span);
    for (const Symbol *inner = type->record->scope->newest; inner; inner = inner->older) {
        if (inner->kind != SYMBOL_FIELD)
            continue;
        Symbol *outer = scope_declare(checker, SYMBOL_FIELD, inner->name, inner->span);
        outer->field = inner->field;
    }
}

static void check_fields(Checker *checker, Type *owner, const AstDecl *syntax)
{
    ModifiedType specifiers = resolve_specifiers(checker, syntax->type, ON_FIELD);
    const Attribute *attributes = declaration_attributes(checker, syntax, ON_FIELD);
    const AstDecl *definition = syntax->type ? syntax->type->definition : NULL;
    if (!syntax->declarators && definition && definition->kind == AST_STRUCT && !definition->name &&
        specifiers.type->kind == TYPE_STRUCT)
        add_nameless_member(checker, owner, specifiers.type, syntax->span);
    for (const AstDeclarator *declarator = syntax->declarators; declarator;
         declarator = declarator->next) {
        Field *field = check_field(checker, owner, specifiers.type, declarator);
        if (!field)
            continue;
        field->modifiers = specifiers.modifiers;
        field->attributes = attributes;
        if (UNLIKELY(declarator->attributes))
            field->attributes = join_attributes(
                checker, check_attributes(checker, declarator->attributes, ON_FIELD), attributes);
        if (field->name)
            scope_declare(checker, SYMBOL_FIELD, field->name, field->span)->field = field;
    }
}

/* Definitions */

static bool may_inherit(Checker *checker, const Type *type, const Type *base, Span span)
{
    Context *ctx = checker->ctx;
    const Record *record = type->record;
    if (base->kind != TYPE_STRUCT && base->kind != TYPE_ERROR) {
        diag_error(ctx, span, DIAG_BAD_TYPE, "a base must be a struct or interface, found %T",
                   base);
        return false;
    }
    if (!require_complete_type(checker, base, span))
        return false;
    if (record->origin->is_interface) {
        diag_error(ctx, span, DIAG_BAD_DECLARATION, "an interface cannot have a base");
        return false;
    }
    for (uint32_t i = 0; i < record->fields.count; i++) {
        const Type *other = record->fields.items[i]->type;
        if (other == base ||
            (!other->record->origin->is_interface && !base->record->origin->is_interface)) {
            diag_error(ctx, span, DIAG_BAD_DECLARATION,
                       "%T already has the base %T; any others must be different interfaces", type,
                       other);
            return false;
        }
    }
    return true;
}

static void add_base(Checker *checker, Type *type, const Type *base, Span span)
{
    RecordOrigin *origin = type->record->origin;
    origin->inheritance_depth =
        max_u32(origin->inheritance_depth, base->record->origin->inheritance_depth + 1);
    if (origin->inheritance_depth > LIMIT_INHERITANCE_DEPTH)
        diag_fatal(checker->ctx, span, DIAG_LIMIT, "a struct inherits through more than %u bases",
                   (unsigned)LIMIT_INHERITANCE_DEPTH);
    record_add_field(checker, type, NULL, base, span)->is_base = true;
}

static void check_members(Checker *checker, Type *type, const AstDecl *syntax)
{
    /* An editor's outline shows each struct once, as it is written. */
    bool is_outlined = checker->ctx->index && !checker->around.instantiation &&
                       !index_members(checker->ctx->index, syntax);
    ParserInput input;
    enter_braces(checker, &input, syntax->braces, PLACE_STRUCT);
    for (const AstDecl *member; (member = parse_declaration(checker->parser));) {
        if (is_outlined)
            index_member_declaration(checker, syntax, member);
        bool is_field = member->kind == AST_VARIABLES && member->type &&
                        !(member->type->modifiers & MODIFIER(STATIC)) &&
                        !(member->flags & (AST_IS_TEMPLATE | AST_IS_INSTANTIATION));
        if (is_field)
            check_fields(checker, type, member);
        else
            check_declaration(checker, member);
    }
    parser_leave_braces(checker->parser);
}

void record_define(Checker *checker, Type *type, const AstDecl *syntax)
{
    Record *record = type->record;
    Scope *outer_scope = checker->scope;
    FunctionList *outer_methods = checker->around.waiting_methods;
    FunctionList methods = {0};
    record->span = syntax->name ? syntax->name->span : syntax->span;
    record->attributes = check_attributes(checker, syntax->attributes, ON_STRUCT);
    record->origin->is_interface = syntax->flags & AST_IS_INTERFACE;
    record->origin->is_being_defined = true;

    if (syntax->name && syntax->name->qualifier)
        checker->scope = record->scope->parent;
    for (const AstBase *base = syntax->bases; base; base = base->next) {
        const Type *base_type = resolve_type_name(checker, base->name).type;
        if (may_inherit(checker, type, base_type, base->name->span))
            add_base(checker, type, base_type, base->name->span);
    }
    checker->scope = record->scope;
    FOR_EDITOR(index_scope, checker, checker->scope, syntax->span);
    if (!outer_methods)
        checker->around.waiting_methods = &methods;
    check_members(checker, type, syntax);
    checker->around.waiting_methods = outer_methods;
    checker->scope = outer_scope;
    record->origin->is_being_defined = false;
    type_complete_struct(type);
    limit_empty_parts(checker->ctx, type, record->span);

    check_waiting_methods(checker, &methods);
}

const Type *check_struct(Checker *checker, const AstDecl *syntax)
{
    if (syntax->flags & (AST_IS_TEMPLATE | AST_IS_INSTANTIATION)) {
        check_declaration(checker, syntax);
        return type_error();
    }
    Type *type = record_declare(checker, TYPE_STRUCT, syntax);
    if (syntax->flags & AST_HAS_BODY)
        record_define(checker, type, syntax);
    return type;
}
