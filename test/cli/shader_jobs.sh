# Defines shader_jobs, for the checks that go over every test shader.
# shellcheck shell=sh

# shader_jobs FOLDER OUTPUT_FLAGS: prints a line for --batch for each run of each test under FOLDER.
# Every @ in the flags becomes the number of that line.
shader_jobs() {
    find "$1" -name '*.hlsl' | LC_ALL=C sort | awk -v outputs="$2" '
        function print_job(flags,    numbered) {
            numbered = outputs
            gsub(/@/, ++count, numbered)
            if (flags !~ /(^| )-(P|M)( |$)/)
                print "-T cs_6_6 " flags " \"" $0 "\" " numbered
            else
                print "# makes no module"
        }
        {
            runs = 0
            while ((getline line <$0) > 0) {
                if (sub(/^\/\/ args(\([^)]*\))?: */, "", line) && ++runs)
                    print_job(line)
            }
            close($0)
            if (!runs)
                print_job("")
        }'
}

# compile_shaders COMMAND FOLDER OUTPUT_FOLDER [FLAG...]: makes N.spv and N.json for each job that
# compiles. Tests of errors fail, so the batch does.
compile_shaders() (
    command=$1 folder=$2 outputs=$3
    shift 3
    mkdir -p "$outputs"
    shader_jobs "$folder" "-Fo $outputs/@.spv -Fre $outputs/@.json" >"$outputs.jobs"
    "$command" --batch "$outputs.jobs" "$@" 2>"$outputs.log" || [ $? = 1 ]
    tail -n 1 "$outputs.log" | grep -E '^hlslc: [0-9]+ jobs, [0-9]{3,} succeeded'
)
