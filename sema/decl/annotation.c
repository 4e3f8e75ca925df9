/* What follows a colon in a declaration: semantics, register, packoffset and payload access. */
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"
#include "sema/index.h"

/* Reads a whole string of digits. */
static bool read_register_number(const char *digits, uint32_t *number)
{
    uint64_t value = 0;
    const char *at = digits;
    for (; *at >= '0' && *at <= '9' && value <= UINT32_MAX; at++)
        value = value * 10 + (uint64_t)(*at - '0');
    *number = (uint32_t)value;
    return at != digits && !*at && value <= UINT32_MAX;
}

static char register_letter(const Name *name)
{
    return (char)(name->text[0] | ('a' ^ 'A'));
}

/* The classes of register that a declaration may name, the usual one first; NULL for any. */
static const char *register_classes(const Checker *checker, const Type *type)
{
    if (!type)
        return checker->around.buffer->is_tbuffer ? "t" : "b";
    type = type_without_arrays(type);
    if (type_is_numeric(type))
        return "cbi";
    if (type->kind != TYPE_OBJECT)
        return NULL;
    const ObjectInfo *info = object_info(type->object);
    if (info->is_combined || info->shape == SHAPE_SUBPASS ||
        info->object_class == CLASS_ACCELERATION || (info->is_multisampled && info->is_writable))
        return NULL;
    switch (info->register_class) {
    case 'b': return "b";
    case 's': return "st";
    case 't': return info->object_class == CLASS_IMAGE && info->shape != SHAPE_BUFFER ? "ts" : "t";
    case 'u': return "u";
    default: return NULL;
    }
}

static bool read_register_slot(Checker *checker, const AstAnnotation *syntax, const Type *type,
                               Register *binding)
{
    Context *ctx = checker->ctx;
    binding->register_class = register_letter(syntax->name);
    if (!strchr("bcistu", binding->register_class) ||
        (syntax->name->length > 1 &&
         !read_register_number(syntax->name->text + 1, &binding->number))) {
        diag_error(ctx, syntax->span, DIAG_BAD_BINDING,
                   "expected a register such as 'b0', 'c0', 's0', 't0' or 'u0', found %N",
                   syntax->name);
        return false;
    }
    const char *classes = register_classes(checker, type);
    if (classes && !strchr(classes, binding->register_class)) {
        diag_error(ctx, syntax->span, DIAG_BAD_BINDING, "expected a '%c' register here, found %N",
                   classes[0], syntax->name);
        return false;
    }
    int64_t offset = 0;
    if (syntax->index &&
        !check_integer_constant(checker, syntax->index, "a register's offset", &offset))
        return false;
    if (offset < -(int64_t)binding->number || offset > UINT32_MAX - binding->number) {
        diag_error(ctx, syntax->span, DIAG_BAD_BINDING,
                   "there is no register at an offset of %lld from %N", (long long)offset,
                   syntax->name);
        return false;
    }
    binding->number += (uint32_t)offset;
    return true;
}

static const Register *check_register(Checker *checker, const AstAnnotation *syntax,
                                      const Type *type)
{
    Register *binding = NEW(checker->ctx, Register);
    binding->span = syntax->span;
    if (syntax->name && !read_register_slot(checker, syntax, type, binding))
        return NULL;
    if (!syntax->space)
        return syntax->name ? binding : NULL;
    const char *space = syntax->space->text;
    binding->has_space = true;
    if (strncmp(space, "space", 5) != 0 || !read_register_number(space + 5, &binding->space)) {
        diag_error(checker->ctx, syntax->span, DIAG_BAD_BINDING,
                   "expected a space such as 'space0', found %N", syntax->space);
        return NULL;
    }
    return binding;
}

/* A profile starts with its stage's initial and an `s`. */
static bool profile_names_stage(const Name *profile, Stage stage)
{
    return stage <= STAGE_MESH && profile->text[0] == stage_spelling(stage)[0] &&
           profile->text[1] == 's';
}

/* Of several registers, one for this profile is preferred to one for all. */
static void add_register(Checker *checker, const AstAnnotation *syntax, const Type *type,
                         Annotations *result, const Name **chosen_profile)
{
    Context *ctx = checker->ctx;
    const Register *binding = check_register(checker, syntax, type);
    if (binding && syntax->profile && !type)
        diag_error(ctx, syntax->span, DIAG_BAD_BINDING,
                   "the register of a cbuffer or tbuffer cannot depend on the profile");
    if (syntax->profile && syntax->profile->text[1] != 's' &&
        strncmp(syntax->profile->text, "lib", 3) != 0)
        diag_error(ctx, syntax->span, DIAG_BAD_BINDING,
                   "expected a register or a profile such as 'ps_6_0', found %N", syntax->profile);
    if (!binding || (syntax->profile && !profile_names_stage(syntax->profile, context_stage(ctx))))
        return;
    const Register *earlier = result->binding;
    if (!earlier || (syntax->profile && !*chosen_profile)) {
        result->binding = binding;
        *chosen_profile = syntax->profile;
    } else if (syntax->profile == *chosen_profile &&
               earlier->register_class == binding->register_class &&
               earlier->number != binding->number) {
        diag_error(ctx, earlier->span, DIAG_BAD_BINDING, "conflicting registers: %c%u and %c%u",
                   earlier->register_class, earlier->number, binding->register_class,
                   binding->number);
    }
}

static const Register *check_pack_offset(Checker *checker, const AstAnnotation *syntax,
                                         const Type *type)
{
    enum { ROW_BYTES = 16, COMPONENT_BYTES = 4 };
    static const char components[] = "xyzwrgba";
    Context *ctx = checker->ctx;
    uint32_t row;
    if (!syntax->name)
        return NULL;
    if (register_letter(syntax->name) != 'c' ||
        !read_register_number(syntax->name->text + 1, &row) || row > INT32_MAX / ROW_BYTES) {
        diag_error(ctx, syntax->span, DIAG_BAD_LAYOUT, "expected an offset such as 'c0', found %N",
                   syntax->name);
        return NULL;
    }
    uint32_t column = 0;
    if (syntax->component) {
        const char *found = strchr(components, syntax->component->text[0]);
        if (!found || syntax->component->length != 1) {
            diag_error(ctx, syntax->span, DIAG_BAD_LAYOUT,
                       "expected one of the components x, y, z and w, found %N", syntax->component);
            return NULL;
        }
        column = (uint32_t)(found - components) % 4;
    }
    if (column && (type->kind > TYPE_VECTOR || column + type->scalar_count > 4) &&
        type->kind != TYPE_ENUM) {
        diag_error(ctx, syntax->span, DIAG_BAD_LAYOUT, "%T cannot start at component %N of a row",
                   type, syntax->component);
        return NULL;
    }
    Register *offset = NEW(ctx, Register);
    offset->span = syntax->span;
    offset->register_class = 'c';
    offset->number = row * ROW_BYTES + column * COMPONENT_BYTES;
    return offset;
}

static void check_payload_access(Context *ctx, const AstAnnotation *syntax)
{
    for (const AstExpr *stage = syntax->index; stage; stage = stage->next) {
        if (stage->kind != AST_NAME)
            continue;
        const Name *name = stage->name->name;
        if (!name_is(name, "caller") && !name_is(name, "anyhit") && !name_is(name, "closesthit") &&
            !name_is(name, "miss"))
            diag_error(ctx, stage->span, DIAG_BAD_DECLARATION,
                       "expected 'caller', 'anyhit', 'closesthit' or 'miss', found %N", name);
    }
}

static void check_target_index(Context *ctx, const AstAnnotation *syntax)
{
    enum { PREFIX_LENGTH = sizeof "SV_Target" - 1, TARGET_COUNT = 8 };
    const Name *name = syntax->name;
    uint32_t index;
    if (name && name->length > PREFIX_LENGTH && !memcmp(name->text, "SV_Target", PREFIX_LENGTH) &&
        read_register_number(name->text + PREFIX_LENGTH, &index) && index >= TARGET_COUNT)
        diag_error(ctx, syntax->span, DIAG_BAD_SEMANTIC,
                   "render targets are numbered from 0 to 7, found %N", name);
}

static bool annotation_fits_site(Checker *checker, const AstAnnotation *syntax, Site site)
{
    static const struct {
        char what[28];
        uint32_t sites;
    } rules[] = {
        [AST_SEMANTIC] = {"a semantic", ~(uint32_t)(ON_TYPEDEF | ON_LOCAL)},
        [AST_REGISTER] = {"'register'", UINT32_MAX},
        [AST_PACK_OFFSET] = {"'packoffset'", ON_GLOBAL},
        [AST_PAYLOAD_ACCESS] = {"a payload access qualifier", ON_FIELD},
    };
    if (!(rules[syntax->kind].sites & site)) {
        diag_error(checker->ctx, syntax->span, DIAG_BAD_DECLARATION, "%s cannot be used on %s",
                   rules[syntax->kind].what, site_description(site));
        return false;
    }
    if (syntax->kind == AST_PACK_OFFSET && !checker->around.buffer) {
        diag_error(checker->ctx, syntax->span, DIAG_BAD_DECLARATION,
                   "'packoffset' can only be used inside a cbuffer or tbuffer");
        return false;
    }
    return true;
}

Annotations check_annotations(Checker *checker, const AstAnnotation *list, const Type *type,
                              Site site)
{
    Annotations result = {0};
    const Name *chosen_profile = NULL;
    for (const AstAnnotation *syntax = list; syntax; syntax = syntax->next) {
        if (!annotation_fits_site(checker, syntax, site))
            continue;
        switch (syntax->kind) {
        case AST_SEMANTIC:
            FOR_EDITOR(index_semantic, checker, syntax);
            check_target_index(checker->ctx, syntax);
            if (!result.semantic.name)
                result.semantic = (Semantic){syntax->name, syntax->span};
            break;
        case AST_REGISTER: add_register(checker, syntax, type, &result, &chosen_profile); break;
        case AST_PACK_OFFSET:
            if (type)
                result.pack_offset = check_pack_offset(checker, syntax, type);
            break;
        case AST_PAYLOAD_ACCESS: check_payload_access(checker->ctx, syntax); break;
        }
    }
    return result;
}
