/* All that a command line asks for: the options of the compile, and what to do around it. */
#ifndef HLSLC_DRIVER_INVOCATION_H
#define HLSLC_DRIVER_INVOCATION_H

#include "base/context.h"

typedef struct Invocation {
    Options options;

    /* What invocation_settle folds into the options. */
    bool high_level;
    bool column_major;
    bool warnings_are_errors;
    bool allows_unknown_flags;
    bool is_prefix_stable;
    bool has_old_profile;
    const char *profile;
    const char *after_preprocess_flag; /* the word that follows -P */
    StringList inputs;
    StringList unknown_flags;

    const char *input_path;
    uint32_t max_id; /* 0 for no limit */

    const char *module_path, *assembly_path, *header_path, *variable_name;
    const char *messages_path, *preprocessed_path, *dependencies_path, *reflection_path;
    bool dependencies_only, writes_dependencies, lists_includes;
    bool reflects;

    hlslc_message_format message_format;
    bool color, host_wants_color;

    bool shows_help, shows_all_flags, shows_version;

    const char *batch_path;
    uint32_t thread_count;
    StringList job_args; /* all but the batch's own */
} Invocation;

/* Fills a zeroed invocation from the request's arguments, and reports what is wrong with each. */
void invocation_parse(Context *ctx, Invocation *invocation, const hlslc_request *request);

/* Checks the flags against one another, supplies defaults and sets ctx->options. */
void invocation_settle(Context *ctx, Invocation *invocation, const hlslc_request *request);

static inline bool invocation_shows_text(const Invocation *invocation)
{
    return invocation->shows_help || invocation->shows_all_flags || invocation->shows_version;
}

#endif
