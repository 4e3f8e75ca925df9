/* Fuzzes the whole compile, at both levels. Whatever compiles must be valid. */
#include <ctype.h>
#include <spirv-tools/libspirv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "test/fuzz/fuzz.h"

/* The last that the flags name counts. A name stands after those that it begins with. */
static spv_target_env target_of(const char *flags)
{
    static const struct {
        const char *name;
        spv_target_env target;
    } targets[] = {
        {"vulkan1.0", SPV_ENV_VULKAN_1_0},
        {"vulkan1.1", SPV_ENV_VULKAN_1_1},
        {"vulkan1.1spirv1.4", SPV_ENV_VULKAN_1_1_SPIRV_1_4},
        {"vulkan1.2", SPV_ENV_VULKAN_1_2},
        {"vulkan1.3", SPV_ENV_VULKAN_1_3},
        {"universal1.5", SPV_ENV_UNIVERSAL_1_5},
    };
    spv_target_env target = SPV_ENV_VULKAN_1_0;
    while ((flags = strstr(flags, "fspv-target-env="))) {
        flags = strchr(flags, '=') + 1;
        for (size_t i = 0; i < sizeof targets / sizeof *targets; i++) {
            if (strncmp(flags, targets[i].name, strlen(targets[i].name)) == 0)
                target = targets[i].target;
        }
    }
    return target;
}

/* Keeps the shortest input for each complaint, going by its words outside quotes. */
static void save_finding(const char *folder, const char *complaint, const hlslc_request *request)
{
    char name[120] = "", path[4096];
    bool is_quoted = false;
    for (size_t length = 0; *complaint && *complaint != '\n' && length + 1 < sizeof name;
         complaint++) {
        is_quoted ^= *complaint == '\'';
        if (!is_quoted && isalpha((unsigned char)*complaint))
            name[length++] = *complaint;
        else if (length && name[length - 1] != '-')
            name[length++] = '-';
    }
    (void)snprintf(path, sizeof path, "%s/%s.hlsl", folder, name);
    struct stat earlier;
    if (stat(path, &earlier) == 0 && (size_t)earlier.st_size <= request->source_size)
        return;
    FILE *file = fopen(path, "wb");
    fuzz_require(file, "$FINDINGS to be a folder");
    (void)fwrite(request->source, 1, request->source_size, file);
    (void)fclose(file);
}

/* Validating takes longer than compiling, and many mutations leave the module as it was. */
static bool is_new(const uint32_t *words, size_t word_count, uint64_t hash)
{
    static uint64_t seen[1 << 20];
    for (size_t i = 0; i < word_count; i++)
        hash = ((hash ^ hash >> 29) + words[i]) * 0x9E3779B97F4A7C15U;
    uint64_t *slot = &seen[hash >> 44], before = *slot;
    *slot = hash;
    return before != hash;
}

/* A library that is still to be linked is not yet a module for Vulkan. */
static bool is_for_linking(const hlslc_result *result)
{
    return hlslc_result_reflection(result)->entry_point_count == 0;
}

static void validate(const hlslc_request *request, const hlslc_result *result)
{
    const char *flags = request->command_line;
    size_t word_count;
    const uint32_t *words = hlslc_result_spirv(result, &word_count);
    spv_target_env target = is_for_linking(result) ? SPV_ENV_UNIVERSAL_1_6 : target_of(flags);
    if (!is_new(words, word_count, target))
        return;
    spv_context context = spvContextCreate(target);
    spv_validator_options options = spvValidatorOptionsCreate();
    spvValidatorOptionsSetFriendlyNames(options, false);
    spvValidatorOptionsSetRelaxBlockLayout(options, true);
    spvValidatorOptionsSetScalarBlockLayout(options, strstr(flags, "fvk-use-dx-layout") ||
                                                         strstr(flags, "fvk-use-scalar-layout"));
    spv_diagnostic complaint = NULL;
    spvValidateWithOptions(context, options, &(spv_const_binary_t){words, word_count}, &complaint);
    if (complaint && getenv("FINDINGS")) {
        save_finding(getenv("FINDINGS"), complaint->error, request);
    } else if (complaint) {
        (void)fprintf(stderr, "%s: %s\n", flags, complaint->error);
        fuzz_require(false, "a valid module");
    }
    spvDiagnosticDestroy(complaint);
    spvValidatorOptionsDestroy(options);
    spvContextDestroy(context);
}

/* Returns whether there was a module. */
static bool compile(const uint8_t *data, size_t size, const char *more_flags)
{
    hlslc_request request = fuzz_request(data, size, more_flags);
    request.features = HLSLC_FEATURE_REFLECTION;
    hlslc_result *result = hlslc_compile(&request);
    fuzz_check_result(result);
    bool has_module = hlslc_result_spirv(result, NULL);
    if (has_module)
        validate(&request, result);
    hlslc_result_free(result);
    return has_module;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (compile(data, size, "-Fre reflection.json"))
        compile(data, size, "-O0");
    else if (getenv("ONLY_MODULES"))
        return -1;
    return 0;
}
