// A missing file ends the compile, so its uses give no further errors.
#include "absent.hlsli" // error: file 'absent.hlsli' not found
static AbsentType value;
