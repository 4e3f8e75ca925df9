/* Builds the reflection of a module. */
#include "driver/reflect/reflect.h"

#include "driver/reflect/instruction.h"
#include "driver/reflect/reflector.h"

/* What only the module's words tell, since dead code is dropped as they are written. */
typedef struct ModuleFacts {
    ARRAY(const hlslc_capability *) capabilities;
    StringList extensions;
    Map constant_ids; /* has an entry for each SpecId, under the key of these facts */
} ModuleFacts;

static const hlslc_capability *reflect_capability(Context *ctx, uint32_t number)
{
    hlslc_capability *capability = NEW(ctx, hlslc_capability);
    *capability = (hlslc_capability){spirv_capability_name(number), number};
    return capability;
}

static void read_module_facts(Context *ctx, const Module *module, ModuleFacts *facts)
{
    const uint32_t *end = module->words + module->word_count;
    for (const uint32_t *words = module->words + MODULE_HEADER_WORDS; words < end;) {
        uint32_t op = instruction_opcode(words);
        if (op == SpvOpFunction)
            break;
        if (op == SpvOpCapability)
            ARRAY_PUSH(ctx, &facts->capabilities, reflect_capability(ctx, words[1]));
        else if (op == SpvOpExtension)
            ARRAY_PUSH(ctx, &facts->extensions, instruction_string(ctx, words, 1));
        else if (op == SpvOpDecorate && words[2] == SpvDecorationSpecId)
            map_put(ctx, &facts->constant_ids, facts, words[3], facts);
        words += instruction_length(words);
    }
}

static const hlslc_specialization_constant *reflect_constant(Reflector *r, const Variable *variable,
                                                             uint32_t id)
{
    Scalar scalar = variable->type->scalar;
    Bits bits = variable->constant[0];
    hlslc_specialization_constant *constant = NEW(r->ctx, hlslc_specialization_constant);
    constant->name = arena_copy_string(r->ctx, variable->name->text);
    constant->type = reflect_type(r, variable->type);
    constant->id = id;
    constant->default_bits = bits & UINT64_MAX >> (64 - scalar_width(scalar));
    constant->default_value =
        fold_to_double(SCALAR_DOUBLE, fold_convert(scalar, SCALAR_DOUBLE, bits));
    return constant;
}

static void reflect_constants(Reflector *r, const ModuleFacts *facts)
{
    const Program *program = r->interface->program;
    ARRAY(const hlslc_specialization_constant *) constants = {0};
    for (uint32_t i = 0; i < program->globals.count; i++) {
        const Variable *variable = program->globals.items[i].variable;
        if (!variable || variable->storage != STORAGE_SPEC_CONSTANT)
            continue;
        uint32_t id =
            attribute_find(variable->attributes, ATTRIBUTE_CONSTANT_ID)->arguments[0].integer;
        if (map_get(&facts->constant_ids, facts, id))
            ARRAY_PUSH(r->ctx, &constants, reflect_constant(r, variable, id));
    }
    r->reflection->specialization_constants = constants.items;
    r->reflection->specialization_constant_count = constants.count;
}

const hlslc_reflection *reflect_module(Context *ctx, const Module *module)
{
    Reflector r = {.ctx = ctx, .interface = module->interface, .ir = module->ir};
    r.reflection = NEW(ctx, hlslc_reflection);
    r.accesses = accesses_find(ctx, module);
    ModuleFacts facts = {0};
    read_module_facts(ctx, module, &facts);
    r.reflection->capabilities = facts.capabilities.items;
    r.reflection->capability_count = facts.capabilities.count;
    r.reflection->extensions = facts.extensions.items;
    r.reflection->extension_count = facts.extensions.count;
    reflect_constants(&r, &facts);
    reflect_entry_points(&r);
    reflect_resources(&r);
    return r.reflection;
}
