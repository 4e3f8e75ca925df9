AC_PREREQ([2.69])
AC_INIT([hlslc],
  m4_esyscmd_s([sed -n 's/^#define HLSLC_VERSION "\(.*\)"/\1/p' include/hlslc.h]))
AC_CONFIG_SRCDIR([include/hlslc.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AC_PROG_SED
AM_PROG_AR
LT_INIT([win32-dll])
LT_LIB_M
AC_CHECK_TOOL([OBJCOPY], [objcopy])
AC_CHECK_DECL([__ELF__], [test -z "$OBJCOPY" || merges_objects=yes])
AM_CONDITIONAL([MERGES_OBJECTS], [test "$merges_objects" = yes])
AM_CONDITIONAL([BUILDS_ARCHIVE], [test "$enable_static" = yes])

dnl A tarball holds the generated scanners and parser, so these two may be missing.
AM_MISSING_PROG([RE2C], [re2c])
AM_MISSING_PROG([BISON], [bison])

dnl HLSLC_TRY_CFLAGS(FLAGS) adds each flag that the compiler knows to PROJECT_CFLAGS.
AC_DEFUN([HLSLC_TRY_CFLAGS], [
  saved_CFLAGS=$CFLAGS
  for flag in $1; do
    AC_MSG_CHECKING([whether $CC takes $flag])
    CFLAGS="$saved_CFLAGS -Werror $flag"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([int main(void) { return 0; }])],
      [AC_MSG_RESULT([yes]); PROJECT_CFLAGS="$PROJECT_CFLAGS $flag"],
      [AC_MSG_RESULT([no])])
  done
  CFLAGS=$saved_CFLAGS
])

dnl Fused multiply-adds would make folded constants depend on the host.
HLSLC_TRY_CFLAGS([-std=c11 -fvisibility=hidden -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow])

dnl Padding, duplicated blocks and vector code add a tenth to the library's size, and no speed.
HLSLC_TRY_CFLAGS([-fno-align-functions -fno-align-jumps -fno-align-labels -fno-align-loops])
HLSLC_TRY_CFLAGS([-freorder-blocks-algorithm=simple -fno-reorder-blocks-and-partition])
HLSLC_TRY_CFLAGS([-fno-tree-vectorize])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [PROJECT_CFLAGS="$PROJECT_CFLAGS -Werror"])

AC_ARG_ENABLE([sanitizers],
  [AS_HELP_STRING([--enable-sanitizers@<:@=LIST@:>@],
    [build with sanitizers; LIST is address,undefined unless given])])
AS_CASE([$enable_sanitizers], [yes], [enable_sanitizers=address,undefined])
AS_CASE([$enable_sanitizers], [no | ""], [],
  [PROJECT_CFLAGS="$PROJECT_CFLAGS -fsanitize=$enable_sanitizers -fno-sanitize-recover=all"
   PROJECT_CFLAGS="$PROJECT_CFLAGS -fno-omit-frame-pointer"])

AC_ARG_ENABLE([assertions],
  [AS_HELP_STRING([--enable-assertions],
    [check invariants and verify the IR; the default with sanitizers])], [],
  [AS_CASE([$enable_sanitizers], [no | ""], [], [enable_assertions=yes])])
AS_IF([test "$enable_assertions" = yes], [PROJECT_CFLAGS="$PROJECT_CFLAGS -DHLSLC_ASSERTIONS"])
AC_SUBST([PROJECT_CFLAGS])

AS_CASE([$host_os], [mingw*], [], [AC_SEARCH_LIBS([pthread_create], [pthread])])

dnl A DLL's objects differ from an archive's, so there libtool must compile each file twice.
AS_CASE([$enable_shared-$host_os], [*-mingw* | *-cygwin*], [],
  [no-*], [LIBRARY_OBJECT_FLAGS=-prefer-pic],
  [LIBRARY_OBJECT_FLAGS=-shared])
dnl Unwind tables would be an eighth of the library, and on ELF nothing needs them: callbacks may not
dnl throw, and -g gives debuggers their own.
AS_CASE([$GCC-$ac_cv_have_decl___ELF__-$enable_sanitizers], [yes-yes-no | yes-yes-],
  [LIBRARY_OBJECT_FLAGS="$LIBRARY_OBJECT_FLAGS -fno-asynchronous-unwind-tables -fno-unwind-tables"])
AC_SUBST([LIBRARY_OBJECT_FLAGS])

dnl The dxcompiler library holds libhlslc's archive, and must have DXC's own file name.
AS_CASE([$host_os],
  [mingw*], [DXCOMPILER=dxcompiler.dll DXCOMPILER_LDFLAGS=-shared DXCOMPILER_LIBS=-lole32],
  [darwin*], [DXCOMPILER=libdxcompiler.dylib
    DXCOMPILER_LDFLAGS="-dynamiclib -install_name @rpath/$DXCOMPILER"],
  [DXCOMPILER=libdxcompiler.so
   DXCOMPILER_LDFLAGS="-shared -Wl,-soname,$DXCOMPILER -Wl,--exclude-libs,ALL"
   AC_CHECK_FUNC([dlopen], [], [DXCOMPILER_LIBS=-ldl])])
AC_SUBST([DXCOMPILER])
AC_SUBST([DXCOMPILER_LDFLAGS])
AC_SUBST([DXCOMPILER_LIBS])
AS_CASE([$enable_static-$host], [no-* | *-i?86-*-mingw*],
  [AC_MSG_WARN([$DXCOMPILER will not be built: it needs --enable-static, and 64 bits on Windows])],
  [builds_dxcompiler=yes])
AM_CONDITIONAL([BUILDS_DXCOMPILER], [test "$builds_dxcompiler" = yes])

dnl Loading libc takes longer than compiling a small shader.
AC_ARG_ENABLE([static-command],
  [AS_HELP_STRING([--disable-static-command], [link hlslc with the shared C library])])
AS_CASE([$enable_sanitizers], [no | ""], [], [enable_static_command=no])
AC_MSG_CHECKING([whether to link the command statically])
AS_IF([test "$enable_static_command" != no && test "$enable_static" = yes], [
  saved_LIBS=$LIBS
  LIBS="-static $LIBM $LIBS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM()], [enable_static_command=yes], [enable_static_command=no])
  LIBS=$saved_LIBS
], [enable_static_command=no])
AC_MSG_RESULT([$enable_static_command])
AS_CASE([$enable_static_command], [yes], [COMMAND_LDFLAGS=-all-static], [COMMAND_LDFLAGS=-static])
AC_SUBST([COMMAND_LDFLAGS])

AC_ARG_WITH([spirv-headers],
  [AS_HELP_STRING([--with-spirv-headers=DIR], [the folder that holds spirv/unified1])],
  [CPPFLAGS="$CPPFLAGS -I$withval"])
AC_CHECK_HEADER([spirv/unified1/spirv.h], [],
  [AC_MSG_ERROR([SPIRV-Headers are missing: install spirv-headers or give --with-spirv-headers])])
AC_CHECK_DECLS([SpvOpConstantCompositeReplicateEXT], [], [], [#include <spirv/unified1/spirv.h>])
AC_MSG_CHECKING([for the SPIR-V grammar])
SPIRV_GRAMMAR_DIR=`echo '#include <spirv/unified1/spirv.h>' | $CC $CPPFLAGS -E - |
  $SED -n 's|^#.* "\(.*\)/spirv\.h".*|\1|p' | $SED 1q`
AS_IF([test -f "$SPIRV_GRAMMAR_DIR/spirv.core.grammar.json"],
  [AC_MSG_RESULT([$SPIRV_GRAMMAR_DIR])],
  [AC_MSG_ERROR([spirv.core.grammar.json is not beside spirv.h])])
AC_SUBST([SPIRV_GRAMMAR_DIR])

dnl Only the language server needs jansson, in version 2.14 or later.
AC_CHECK_HEADER([jansson.h], [AC_CHECK_LIB([jansson], [json_object_getn], [have_jansson=yes])])
AM_CONDITIONAL([HAVE_JANSSON], [test "$have_jansson" = yes])
AS_IF([test "$have_jansson" != yes],
  [AC_MSG_WARN([jansson 2.14 is missing, so hlslc-lsp will not be built: install libjansson-dev])])

dnl Only `make check` needs Vulkan and libpng, and only `make bench` needs shaderc.
AC_CHECK_HEADER([vulkan/vulkan.h], [AC_CHECK_LIB([vulkan], [vkCreateInstance], [have_vulkan=yes])])
AM_CONDITIONAL([HAVE_VULKAN], [test "$have_vulkan" = yes])
AC_CHECK_HEADER([png.h], [AC_CHECK_LIB([png], [png_image_write_to_file], [have_png=yes])])
AM_CONDITIONAL([HAVE_PNG], [test "$have_png" = yes])

dnl Debian 12's shared libshaderc does not link, and its archive lacks the libraries under it.
shaderc_parts="-lSPIRV -lglslang -lMachineIndependent -lGenericCodeGen -lOGLCompiler -lOSDependent"
shaderc_parts="$shaderc_parts -lSPIRV-Tools-opt -lSPIRV-Tools -lstdc++ -lm"
AC_MSG_CHECKING([how to link shaderc])
saved_LIBS=$LIBS
for candidate in -lshaderc "-lshaderc_combined $shaderc_parts"; do
  LIBS="$candidate $saved_LIBS"
  AC_LINK_IFELSE(
    [AC_LANG_PROGRAM([#include <shaderc/shaderc.h>], [return !shaderc_compiler_initialize();])],
    [SHADERC_LIBS=$candidate; break])
done
LIBS=$saved_LIBS
AC_MSG_RESULT([${SHADERC_LIBS:-not found}])
AC_SUBST([SHADERC_LIBS])
AM_CONDITIONAL([HAVE_SHADERC], [test -n "$SHADERC_LIBS"])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
