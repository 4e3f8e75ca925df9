/* The command under its own name. */
#include "tools/common/system.h"
#include "tools/hlslc/command.h"

int main(int argc, char **argv)
{
    system_start(&argc, &argv);
    return command_run(argc, argv);
}
