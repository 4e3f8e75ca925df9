# Compiles a shader as part of a CMake build. docs/building.md describes the keywords.
#
# hlslc_add_shader(TARGET SOURCE file PROFILE profile [ENTRY name] [OUTPUT file] [HEADER file]
#     [VARIABLE name] [REFLECTION file] [DEFINES ...] [INCLUDE_DIRECTORIES ...] [FLAGS ...])
function(hlslc_add_shader target)
    cmake_parse_arguments(PARSE_ARGV 1 arg ""
        "SOURCE;PROFILE;ENTRY;OUTPUT;HEADER;VARIABLE;REFLECTION"
        "DEFINES;INCLUDE_DIRECTORIES;FLAGS")
    if(NOT DEFINED arg_SOURCE OR NOT DEFINED arg_PROFILE)
        message(FATAL_ERROR "hlslc_add_shader needs SOURCE and PROFILE")
    elseif(DEFINED arg_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "hlslc_add_shader does not take ${arg_UNPARSED_ARGUMENTS}")
    endif()
    if(NOT DEFINED arg_OUTPUT AND NOT DEFINED arg_HEADER)
        cmake_path(GET arg_SOURCE FILENAME name)
        set(arg_OUTPUT "${name}.spv")
    endif()

    cmake_path(ABSOLUTE_PATH arg_SOURCE NORMALIZE)
    set(flags -T ${arg_PROFILE} ${arg_FLAGS})
    if(DEFINED arg_ENTRY)
        list(APPEND flags -E ${arg_ENTRY})
    endif()
    if(DEFINED arg_VARIABLE)
        list(APPEND flags -Vn ${arg_VARIABLE})
    endif()
    foreach(definition IN LISTS arg_DEFINES)
        list(APPEND flags "-D${definition}")
    endforeach()
    foreach(folder IN LISTS arg_INCLUDE_DIRECTORIES)
        cmake_path(ABSOLUTE_PATH folder NORMALIZE)
        list(APPEND flags -I "${folder}")
    endforeach()

    # The dependency file names the first of these that is given.
    set(keywords OUTPUT HEADER REFLECTION)
    set(output_flags -Fo -Fh -Fre)
    set(outputs "")
    set(folders "")
    foreach(keyword flag IN ZIP_LISTS keywords output_flags)
        if(DEFINED arg_${keyword})
            cmake_path(ABSOLUTE_PATH arg_${keyword} BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}"
                NORMALIZE OUTPUT_VARIABLE output)
            cmake_path(GET output PARENT_PATH folder)
            list(APPEND flags ${flag} "${output}")
            list(APPEND outputs "${output}")
            list(APPEND folders "${folder}")
        endif()
    endforeach()
    list(GET outputs 0 first_output)

    set(compiler hlslc::compiler)
    if(HLSLC_EXECUTABLE)
        set(compiler "${HLSLC_EXECUTABLE}")
    endif()
    add_custom_command(OUTPUT ${outputs}
        COMMAND "${CMAKE_COMMAND}" -E make_directory ${folders}
        COMMAND "${compiler}" ${flags} -MF "${first_output}.d" "${arg_SOURCE}"
        DEPENDS "${arg_SOURCE}" "${compiler}"
        DEPFILE "${first_output}.d"
        VERBATIM)
    if(NOT TARGET ${target})
        add_custom_target(${target} ALL)
    endif()
    target_sources(${target} PRIVATE ${outputs})
endfunction()
