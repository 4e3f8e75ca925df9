/* What all the library's objects have: interfaces, a reference count and a heap.
 *
 * Throughout the library, a NULL heap stands for the system's. A function that gives out an
 * interface gives a reference with it, or NULL if it fails. */
#ifndef HLSLC_TOOLS_DXCOMPILER_OBJECT_H
#define HLSLC_TOOLS_DXCOMPILER_OBJECT_H

#include "tools/dxcompiler/interfaces.h"

enum { MOST_METHOD_TABLES = 4, MOST_IIDS_PER_TABLE = 3 };

typedef struct Object Object;

/* What an interface pointer points to. */
typedef struct Facet {
    const void *methods;
    Object *object;
} Facet;

typedef struct Class {
    size_t size;                     /* of a struct whose first member is an Object */
    void (*destroy)(Object *object); /* releases what the object holds; may be NULL */
    struct {
        const void *methods;
        const Guid *iids[MOST_IIDS_PER_TABLE];
    } tables[MOST_METHOD_TABLES];
} Class;

/* The first facet comes first, so a pointer to an object is also its first interface. */
struct Object {
    Facet facets[MOST_METHOD_TABLES];
    const Class *type;
    DxcHeap *heap;
    long reference_count;
};

/* Returns an object with one reference and its own members zeroed, or NULL. */
void *object_new(const Class *type, DxcHeap *heap);

/* Creates an object that needs no more setting up, as the interface asked for. */
Hresult object_create(const Class *type, DxcHeap *heap, const Guid *iid, void **object);

/* These two take any interface of one of our objects. */
void *object_of(void *self);
DxcHeap *object_heap(void *self);

Hresult object_query_interface(void *self, const Guid *iid, void **object);
unsigned long object_add_ref(void *self);
unsigned long object_release(void *self);

/* The start of each of our method tables. */
#define OBJECT_METHODS                                                                             \
    {                                                                                              \
        object_query_interface, object_add_ref, object_release                                     \
    }

bool guid_equal(const Guid *a, const Guid *b);

/* Returns NULL when memory runs out. */
void *heap_allocate(DxcHeap *heap, size_t size);

/* Does nothing to a NULL block. */
void heap_free(DxcHeap *heap, const void *block);

#endif
