/* Runs spirv-val on a module. */
#define _POSIX_C_SOURCE 200809L
#include "test/runner/validate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* How a validator that predates an extension refuses it. */
static const struct {
    const char *complaint, *extension;
} novelties[] = {
    {"Invalid capability operand: 6022", "SPV_KHR_cooperative_matrix"},
    {"Invalid capability operand: 6024", "SPV_EXT_replicated_composites"},
    {"Invalid capability operand: 5425", "SPV_EXT_long_vector"},
    {"Invalid capability operand: 6029", "SPV_KHR_float_controls2"},
    {"Invalid capability operand: 5128", "SPV_EXT_descriptor_heap"},
    {"Invalid capability operand: 5087", "SPV_KHR_quad_control"},
    {"Invalid capability operand: 5336", "SPV_KHR_ray_tracing_position_fetch"},
    {"Invalid capability operand: 5391", "SPV_KHR_ray_tracing_position_fetch"},
    {"ComputeDerivativeGroupLinearNV is not allowed", "SPV_KHR_compute_shader_derivatives"},
    {"ComputeDerivativeGroupLinearNV(5350) requires", "SPV_KHR_compute_shader_derivatives"},
    {"Invalid execution mode operand: 6023", "SPV_KHR_maximal_reconvergence"},
};

static const char *validator_flags(Strings args)
{
    const char *target = "vulkan1.0", *layout = "relax";
    for (size_t i = 0; i < args.count; i++) {
        const char *arg = args.items[i];
        if (after_prefix(arg, "-fspv-target-env="))
            target = after_prefix(arg, "-fspv-target-env=");
        else if (equal(arg, "-fvk-use-dx-layout") || equal(arg, "-fvk-use-scalar-layout"))
            layout = "scalar";
    }
    if (equal(target, "vulkan1.1spirv1.4"))
        target = "vulkan1.1spv1.4";
    else if (equal(target,
                   "vulkan1.4")) /* which takes the same modules, and which older validators lack */
        target = "vulkan1.3";
    else if (equal(target, "universal1.5"))
        target = "spv1.5";
    return format("--target-env %s --%s-block-layout", shell_quote(target), layout);
}

static const char *save_module(Module module)
{
    char *path = format("%s/module-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    int file = mkstemp(path);
    size_t size = module.word_count * sizeof *module.words;
    if (file < 0 || write(file, module.words, size) != (ssize_t)size || close(file) != 0)
        fail("cannot write %s", path);
    return path;
}

bool validate_module(Module module, Strings args)
{
    const char *validator = getenv("SPIRV_VAL") ? getenv("SPIRV_VAL") : "spirv-val";
    const char *path = save_module(module);
    char *complaint;
    int status = run_shell(
        format("exec %s %s %s", validator, validator_flags(args), shell_quote(path)), &complaint);
    remove(path);
    if (status == 0)
        return true;
    for (size_t i = 0; i < COUNT_OF(novelties); i++) {
        if (strstr(complaint, novelties[i].complaint)) {
            skip("spirv-val predates %s", novelties[i].extension);
            return false;
        }
    }
    fail("spirv-val: %s", complaint);
}
