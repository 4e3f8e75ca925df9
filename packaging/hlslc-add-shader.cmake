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
    _hlslc_list_command("${arg_SOURCE}" ${flags})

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

# The language server reads the commands from a file in the form of compile_commands.json.
function(_hlslc_json_string variable text)
    string(REPLACE "\\" "\\\\" text "${text}")
    string(REPLACE "\"" "\\\"" text "${text}")
    string(REPLACE "\t" "\\t" text "${text}")
    string(REPLACE "\n" "\\n" text "${text}")
    set(${variable} "\"${text}\"" PARENT_SCOPE)
endfunction()

function(_hlslc_list_command source)
    _hlslc_json_string(directory "${CMAKE_CURRENT_BINARY_DIR}")
    _hlslc_json_string(file "${source}")
    set(entry "{\"directory\": ${directory}, \"file\": ${file}, \"arguments\": [\"hlslc\"")
    foreach(word IN LISTS ARGN)
        _hlslc_json_string(word "${word}")
        string(APPEND entry ", ${word}")
    endforeach()

    get_property(has_commands GLOBAL PROPERTY _HLSLC_COMMANDS SET)
    if(has_commands)
        string(PREPEND entry ",\n")
    else()
        cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _hlslc_write_commands)
    endif()
    set_property(GLOBAL APPEND_STRING PROPERTY _HLSLC_COMMANDS "${entry}, ${file}]}")
endfunction()

# Flags may hold generator expressions. Of several configurations, the first is written.
function(_hlslc_write_commands)
    get_property(commands GLOBAL PROPERTY _HLSLC_COMMANDS)
    get_property(has_many_configurations GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
    set(condition 1)
    if(has_many_configurations)
        list(GET CMAKE_CONFIGURATION_TYPES 0 first)
        set(condition "$<CONFIG:${first}>")
    endif()
    set(folder "${CMAKE_BINARY_DIR}")
    if(HLSLC_COMMANDS_DIRECTORY)
        set(folder "${HLSLC_COMMANDS_DIRECTORY}")
    endif()
    file(GENERATE OUTPUT "${folder}/hlslc_commands.json" CONTENT "[\n${commands}\n]\n"
        CONDITION "${condition}")
endfunction()
