# For a build from git, makes what the tarball has ready: the scanner, the parser, the tables and
# the amalgamation. They go into the binary folder, under the paths that make gives them.

# Git for Windows has an awk, though not in PATH. Chocolatey's bison is named win_bison.
find_package(Git QUIET)
get_filename_component(git_folder "${GIT_EXECUTABLE}" DIRECTORY)
find_program(HLSLC_AWK NAMES awk gawk mawk
    PATHS "${git_folder}/../usr/bin" "${git_folder}/../../usr/bin")
find_program(HLSLC_BISON NAMES bison win_bison)
find_program(HLSLC_RE2C re2c)
# The headers are the same for every target, so a cross build may use the build machine's.
find_path(HLSLC_SPIRV_HEADERS spirv/unified1/spirv.core.grammar.json
    PATHS /usr/local/include /usr/include CMAKE_FIND_ROOT_PATH_BOTH)
foreach(needed HLSLC_AWK HLSLC_BISON HLSLC_RE2C HLSLC_SPIRV_HEADERS)
    if(NOT ${needed})
        message(FATAL_ERROR "A build of hlslc from git needs awk, bison, re2c and SPIRV-Headers. "
            "Install what is missing and set ${needed} to its path, or use the release tarball.")
    endif()
endforeach()
set(grammar_folder "${HLSLC_SPIRV_HEADERS}/spirv/unified1")

# The folder around the headers may hold another system's C library, so only a copy is searched.
configure_file("${grammar_folder}/spirv.h" spirv/unified1/spirv.h COPYONLY)

# _hlslc_generate(OUTPUT file... DEPENDS file... COMMAND word...) runs in the binary folder.
function(_hlslc_generate keyword first_output)
    cmake_path(GET first_output PARENT_PATH folder)
    file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/${folder}")
    add_custom_command(${ARGV} VERBATIM)
endfunction()

function(_hlslc_generate_with_awk output inputs)
    _hlslc_generate(OUTPUT ${output} DEPENDS ${inputs}
        COMMAND "${HLSLC_AWK}" ${ARGN} > ${output}.tmp
        COMMAND "${CMAKE_COMMAND}" -E rename ${output}.tmp ${output})
endfunction()

foreach(name scanners scanner_flags grammars grammar_flags generated_sources generated_headers
        library_sources libhlslc_la_SOURCES)
    _hlslc_make_variable(${name} ${name})
endforeach()
set(generated ${generated_sources} ${generated_headers})
set(tables ${generated})

foreach(scanner IN LISTS scanners)
    string(REGEX REPLACE "\\.re$" ".c" output ${scanner})
    _hlslc_generate(OUTPUT ${output} DEPENDS ${scanner}
        COMMAND "${HLSLC_RE2C}" ${scanner_flags} -o ${output} "${PROJECT_SOURCE_DIR}/${scanner}")
    list(REMOVE_ITEM tables ${output})
endforeach()

foreach(grammar IN LISTS grammars)
    string(REGEX REPLACE "\\.y$" "" stem ${grammar})
    _hlslc_generate(OUTPUT ${stem}.c ${stem}.h DEPENDS ${grammar} parser/skeleton.m4
        COMMAND "${HLSLC_BISON}" ${grammar_flags} --defines=${stem}.h -o ${stem}.c
            "${PROJECT_SOURCE_DIR}/${grammar}")
    list(REMOVE_ITEM tables ${stem}.c ${stem}.h)
endforeach()

foreach(table IN LISTS tables)
    _hlslc_awk_rule(inputs arguments ${table} "${grammar_folder}")
    _hlslc_generate_with_awk(${table} "${inputs}" ${arguments})
endforeach()

# The list is too long for a command line on Windows.
list(JOIN libhlslc_la_SOURCES "\n" lines)
file(CONFIGURE OUTPUT library-files.txt CONTENT "${lines}\n")
list(TRANSFORM generated PREPEND "${PROJECT_BINARY_DIR}/")
_hlslc_generate_with_awk(amalgamation/hlslc.c
    "packaging/amalgamate.awk;${PROJECT_BINARY_DIR}/library-files.txt;${library_sources};${generated}"
    -f "${PROJECT_SOURCE_DIR}/packaging/amalgamate.awk" -v "source_folder=${PROJECT_SOURCE_DIR}"
    -v "spirv_folder=${grammar_folder}" library-files.txt)
