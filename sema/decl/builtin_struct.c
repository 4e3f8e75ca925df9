/* The structs that need no declaration. */
#include "sema/decl/decl.h"

typedef struct BuiltinStruct {
    char name[40];
    bool is_subobject;
    /* Each field is a letter for its type (s string, u uint, f float, 2 or 3 a vector of floats),
     * its name and a space. */
    char fields[56];
} BuiltinStruct;

static const BuiltinStruct builtin_struct_table[] = {
    {"RayDesc", false, "3Origin fTMin 3Direction fTMax "},
    {"BuiltInTriangleIntersectionAttributes", false, "2barycentrics "},
    {"BuiltInTrianglePositions", false, "3p0 3p1 3p2 "},

    {"StateObjectConfig", true, "uFlags "},
    {"GlobalRootSignature", true, "sData "},
    {"LocalRootSignature", true, "sData "},
    {"SubobjectToExportsAssociation", true, "sSubobject sExports "},
    {"RaytracingShaderConfig", true, "uMaxPayloadSizeInBytes uMaxAttributeSizeInBytes "},
    {"RaytracingPipelineConfig", true, "uMaxTraceRecursionDepth "},
    {"RaytracingPipelineConfig1", true, "uMaxTraceRecursionDepth uFlags "},
    {"TriangleHitGroup", true, "sAnyHit sClosestHit "},
    {"ProceduralPrimitiveHitGroup", true, "sAnyHit sClosestHit sIntersection "},
};

static const Type *builtin_field_type(char letter)
{
    switch (letter) {
    case 's': return type_string();
    case 'u': return type_scalar(SCALAR_UINT);
    case 'f': return type_scalar(SCALAR_FLOAT);
    default: return type_vector(SCALAR_FLOAT, (uint32_t)(letter - '0'));
    }
}

static Type *define_builtin_struct(Checker *checker, const BuiltinStruct *row, Name *name)
{
    Type *type = record_new(checker, TYPE_STRUCT, checker->global_scope, name, NO_SPAN);
    type->record->origin->is_subobject = row->is_subobject;
    for (const char *field = row->fields; *field; field = strchr(field, ' ') + 1) {
        Name *field_name = name_intern(checker->ctx, field + 1, strcspn(field + 1, " "));
        scope_add(checker, type->record->scope, SYMBOL_FIELD, field_name, NO_SPAN)->field =
            record_add_field(checker, type, field_name, builtin_field_type(*field), NO_SPAN);
    }
    if (!row->is_subobject) /* which stays incomplete, so that nothing can hold one */
        type_complete_struct(type);
    return type;
}

const Type *builtin_struct(Checker *checker, const char *name)
{
    Name *key = name_from(checker->ctx, name);
    Type *type = map_get(&checker->builtin_structs, key, 0);
    for (size_t i = 0; !type && i < COUNT_OF(builtin_struct_table); i++) {
        if (name_is(key, builtin_struct_table[i].name)) {
            type = define_builtin_struct(checker, &builtin_struct_table[i], key);
            map_put(checker->ctx, &checker->builtin_structs, key, 0, type);
        }
    }
    return type;
}
