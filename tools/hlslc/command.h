/* The whole command, which runs under the names hlslc and dxc. */
#ifndef HLSLC_TOOLS_HLSLC_COMMAND_H
#define HLSLC_TOOLS_HLSLC_COMMAND_H

/* Takes the arguments that system_start gave, and returns the exit status. */
int command_run(int argc, char **argv);

#endif
