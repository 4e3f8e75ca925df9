// Only a definition that differs is warned of, and a predefined macro may be given its own value.
// args: -P -D__spirv__ -D__HLSL_VERSION=2021
#define SUM(a, b) a + b
#define SUM(a, b)   a /* the same */ + b
#define SUM(a, b) a+b  // warning: macro 'SUM' is redefined // note -1: previous definition
#define SUM(a) a+b     // warning: macro 'SUM' is redefined
#define __hlslc__ 2    // warning: predefined macro '__hlslc__' is redefined
#define __LINE__ 3     // warning: predefined macro '__LINE__' is redefined
values: SUM(c) __hlslc__ __LINE__; // check: values: c+b 2 3;
