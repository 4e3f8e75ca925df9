/* The extensions of shaders and headers. */
#include "tools/lsp/file_kinds.h"

#include <string.h>

#include "tools/lsp/paths.h"

#define C_HEADERS "h,inc"
#define HEADERS C_HEADERS ",hlsli,hlslh,fxh,ush,cginc"
#define SOURCES                                                                                    \
    HEADERS ",hlsl,fx,usf,compute,vsh,psh,vert,frag,comp,geom,tesc,tese,mesh,task,"                \
            "rgen,rchit,rahit,rmiss,rint,rcall"

const char source_glob[] = "**/*.{" SOURCES "}";

static bool has_extension(const char *path, const char *list)
{
    const char *dot = strrchr(path_base_name(path), '.');
    for (size_t length; dot && (length = strcspn(list, ","));
         list += length + (list[length] == ',')) {
        if (strlen(dot + 1) == length && starts_with_any_case(dot + 1, list, length))
            return true;
    }
    return false;
}

bool is_source_path(const char *path)
{
    return has_extension(path, SOURCES);
}

bool is_header_path(const char *path)
{
    return has_extension(path, HEADERS);
}

bool is_c_header_path(const char *path)
{
    return has_extension(path, C_HEADERS);
}
