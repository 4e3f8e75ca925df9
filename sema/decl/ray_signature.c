/* The signatures that the ray-tracing stages prescribe. */
#include "sema/decl/decl.h"

static void check_ray_parameter(Context *ctx, const Variable *parameter, const char *role,
                                Modifiers direction)
{
    const Type *type = parameter->type;
    if ((parameter->modifiers & PARAMETER_DIRECTIONS) != direction)
        diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT, "the %s parameter must be '%s'",
                   role, direction == MODIFIER(IN) ? "in" : "inout");
    else if (type->kind != TYPE_ERROR && (type->kind != TYPE_STRUCT || type->has_object))
        diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                   "the %s parameter must be a struct of numbers, found %T", role, type);
}

void check_ray_signature(Context *ctx, const Function *function, Stage stage)
{
    const char *stage_name = stage_spelling(stage);
    static const char expectations[][48] = {"no parameters", "one parameter",
                                            "two parameters, the payload and the attributes"};
    uint32_t count = stage == STAGE_ANY_HIT || stage == STAGE_CLOSEST_HIT ? 2
                     : stage == STAGE_MISS || stage == STAGE_CALLABLE     ? 1
                                                                          : 0;
    if (function->return_type->kind > TYPE_VOID)
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT,
                   "'%s' shaders must return 'void', found %T", stage_name, function->return_type);
    if (function->parameter_count != count) {
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT, "'%s' shaders take %s; found %u",
                   stage_name, expectations[count], function->parameter_count);
        return;
    }
    if (count > 0)
        check_ray_parameter(ctx, function->parameters[0],
                            stage == STAGE_CALLABLE ? "data" : "payload", PARAMETER_DIRECTIONS);
    if (count > 1)
        check_ray_parameter(ctx, function->parameters[1], "attributes", MODIFIER(IN));
}
