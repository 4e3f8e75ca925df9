/* Fuzzes the whole compile, at both levels. Whatever compiles must be valid. */
#include <ctype.h>
#include <spirv-tools/libspirv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "test/fuzz/fuzz.h"

/* A library without entry points is still to be linked, and so not yet a module for Vulkan. */
static spv_target_env target_of(const char *flags, const hlslc_result *result)
{
    static const spv_target_env by_minor_version[] = {
        [0] = SPV_ENV_VULKAN_1_0, [3] = SPV_ENV_VULKAN_1_1, [4] = SPV_ENV_VULKAN_1_1_SPIRV_1_4,
        [5] = SPV_ENV_VULKAN_1_2, [6] = SPV_ENV_VULKAN_1_3,
    };
    if (strstr(flags, "universal") || !hlslc_result_reflection(result)->entry_point_count)
        return SPV_ENV_UNIVERSAL_1_6;
    return by_minor_version[hlslc_result_spirv(result, NULL)[1] >> 8 & 0xFF];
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

static void validate(const hlslc_request *request, const hlslc_result *result)
{
    const char *flags = request->command_line;
    size_t word_count;
    const uint32_t *words = hlslc_result_spirv(result, &word_count);
    spv_target_env target = target_of(flags, result);
    /* The validator takes quadratic time over many blocks, which would count as a hang. */
    if (word_count > 20000 || !is_new(words, word_count, target))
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
